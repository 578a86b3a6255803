(defn f [x]
  (inc x)

(defn g [x]
  (dec x))
