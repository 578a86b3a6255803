(a) (b) (c)
(d)
