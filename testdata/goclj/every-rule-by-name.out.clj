(a [x
      1]
  x)
(b [x xs
    :let [y
            1]]
  y)
(c [(f [x]
      x)]
  1)
(d T
  (m [x]
    x))
(e
  k
    v)
(f x
  k
    v)
(g x y
  k
    v)
