(f
a)
([x]
y)
("s"
y)
((g)
y)
(f a
b)
