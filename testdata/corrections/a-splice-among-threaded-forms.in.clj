(cond-> x
#?@(:clj [a b])
c
(assoc :k
1))
