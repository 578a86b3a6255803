(do
  ;; c

  a

  b)
