(cond
a
1
b 2
:else
3)
(cond a 1
b
2)
