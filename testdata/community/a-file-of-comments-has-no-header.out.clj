;; one

;; two
