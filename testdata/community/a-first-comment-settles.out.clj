[ ;; first
 1]
