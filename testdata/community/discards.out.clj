(f #_a
 b)
(f #_a b
   c)
(when #_a b
      c)
(if #_#_a b c
    d)
#_(f a
     b)
