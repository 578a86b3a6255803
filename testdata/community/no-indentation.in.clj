(f a
       b )
