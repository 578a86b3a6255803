(defn f
  "a 
  b"
  [])
