;; one



;; two
