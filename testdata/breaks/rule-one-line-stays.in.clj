(defn total [items] (reduce + items))
