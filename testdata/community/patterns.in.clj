(defthing a
b)
(default a
b)
(deflate a
b)
(deferred a
b)
(with-db a
b)
(x/with-tx a
b)
(when-ok a
b)
