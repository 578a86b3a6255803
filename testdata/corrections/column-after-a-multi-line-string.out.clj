(f "one
two" (g a
        b))
