(cond-> m
(case x
1 true)
(assoc :a 1
:b 2))
