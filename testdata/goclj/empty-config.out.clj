(when a
  b)
