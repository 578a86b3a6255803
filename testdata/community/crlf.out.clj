(when a
  b)
