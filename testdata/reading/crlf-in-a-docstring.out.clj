(defn f
  "One.
  Two."
  [])
