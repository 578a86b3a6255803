(-> (assoc m :a 1
:b 2)
f)
(->> m
(assoc x :a 1
:b 2))
