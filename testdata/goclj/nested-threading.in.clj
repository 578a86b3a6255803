(-> m
(some-> (assoc :a 1
:b 2))
(cond-> ok?
(assoc :c 1
:d 2)))
