(defn f
  [x] x)
