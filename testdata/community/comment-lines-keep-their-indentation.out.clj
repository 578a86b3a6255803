(do
       ;; here
  (a)
; there
  (b))
