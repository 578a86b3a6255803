(with-x a b
        c)
