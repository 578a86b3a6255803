(a b c)
