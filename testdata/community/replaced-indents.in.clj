(tx c
x)
(when a
b)
