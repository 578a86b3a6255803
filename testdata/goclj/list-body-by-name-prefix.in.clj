(defthing a
b)
(let-flow a
b)
(with-db a
b)
(when-ok a
b)
(default-for a
b)
(db/with-tx a
b)
