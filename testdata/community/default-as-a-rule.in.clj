(defer-me a
b)
(with-meta a
b)
