[1
 2]
#{1
  2}
((f x) a
 b)
("s" a
 b)
(nil a
 b)
([x]
 y)
