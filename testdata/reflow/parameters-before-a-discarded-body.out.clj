(fn []
  ;; later
  #_(start!))
