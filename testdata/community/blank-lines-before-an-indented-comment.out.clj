(do
  a

;; note
  b)
