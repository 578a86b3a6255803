(defn f [x]
  (g x))
