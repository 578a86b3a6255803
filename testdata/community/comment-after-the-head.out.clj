(f ; why
 a
 b)
(f ; why
 a b
 c)
