(defn f
[x] x)