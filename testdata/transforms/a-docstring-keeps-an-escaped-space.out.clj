(defn f
  "One.
  two\ "
  [])
