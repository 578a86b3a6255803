(defrecord R [a] P (m [_] a) (n [_ x] (combine a x (default-for x))))
(reify P (m [_] 1))
(letfn [(f [x] x) (g [y] y)] (f 1))
