(defn total
  "Sums."
  [items]
  (reduce + items))

(defn size
  ([] 0)
  ([a] 1))
