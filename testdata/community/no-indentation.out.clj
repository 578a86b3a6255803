(f a
       b)
