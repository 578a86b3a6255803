(defn area
  "Of a shape."
  [s]
  (* (:w s) (:h s)))
(defn f
  ([] 0)
  ([x] x))
(defmethod area :circle [s]
  (* pi (:r s) (:r s)))
(def limit
  "The most."
  10)
