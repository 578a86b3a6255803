(defn f
[x] x)
