(do
  ;; two
; one
;;; three
  a)
