(defn a [x]
  (let [y 1]
    (+ x y))

(defn b [x]
  (f [1 2)))
