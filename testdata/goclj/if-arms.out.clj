(if a
  b
  c)
(if-not a
  b
  c)
(if-let [x y]
  b
  c)
(f (if-some [x y]
     b
     c))
