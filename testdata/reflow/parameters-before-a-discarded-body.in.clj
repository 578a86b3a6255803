(fn []
;; later
#_(start!))
