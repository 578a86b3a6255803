(defn f []

  (a)

  (b))

(f)
