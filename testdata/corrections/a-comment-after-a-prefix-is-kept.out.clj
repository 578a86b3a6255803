(f '; why
   x)
