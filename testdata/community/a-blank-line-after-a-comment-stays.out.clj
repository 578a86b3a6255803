(do
  ;; c

  a
  b)
