(case x
1
:one
2 :two
:other)
(assoc m :a 1
:b
2)
(cond->
x
a
(f))
