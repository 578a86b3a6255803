(bind [a 1
       b 2]
  (+ a b))
(pick x
  1 :one
  2 :two)
