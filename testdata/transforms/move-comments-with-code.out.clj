(defn f []
  ;; why
  ; and how
  (g)
;; (old)
  (h)
  ;; after
  )
