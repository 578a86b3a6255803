(tx c
  x)
(when a
  b)
(row-of a
  b)
