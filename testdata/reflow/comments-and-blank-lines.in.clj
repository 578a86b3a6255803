(defn f [x] ; why
  ;; above
  (g x)

  (h x))
(comment (f 1) ;; => 2
  (f 2)
  ;; => 3
  )
