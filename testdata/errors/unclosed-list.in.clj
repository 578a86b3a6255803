(a
  (b c)
