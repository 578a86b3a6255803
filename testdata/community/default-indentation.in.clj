(f a
b)
(f
a
b)
((g) a
b)
(:k m
d)
([x]
y)
[1
2]
{:a
1}
#{1
2}
#(f a
b)
#(f
a)
