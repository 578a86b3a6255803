(do
  a



  ;; note
  b)
