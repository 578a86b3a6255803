(defrecord R [a]
P
(m [this]
(f a
this)))
(reify
P
(m [_]
1))
(deftype T []
#?(:clj (m [_]
1)))
