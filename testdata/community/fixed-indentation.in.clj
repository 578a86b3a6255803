(f a
b)
(g
b)
