;; one



  ;; two
(a)
