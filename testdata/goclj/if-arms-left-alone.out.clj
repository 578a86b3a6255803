(if a b c)
(if a
  b)
(if (and a
         b) c d)
(when a b
  c)
