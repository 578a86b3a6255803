(defrecord R [a]
P
(m [this]
(f a
this))
(n
[this]
a))
(reify P
(m [_]
1))
