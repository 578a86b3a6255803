(if a
  ^String b
  c)
(if a
  b
  #inst "2020-01-01")
(if a #_x
  b
  c)
