(defn f
  "One.
Two."
  [])
