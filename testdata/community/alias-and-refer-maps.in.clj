(d/tx c
x)
(q c
x)
