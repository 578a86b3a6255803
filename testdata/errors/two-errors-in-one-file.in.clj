(a]

(b c)

[d)
