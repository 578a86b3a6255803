(frob
  1
  2)
(:key
  m)
