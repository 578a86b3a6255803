(when a
b)
(when
a
b)
(when a b
c)
(let [a
1]
a)
(if a
b c)
#(when %
1)
