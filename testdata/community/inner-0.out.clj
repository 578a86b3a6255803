(defn f
  "One.
Two."
  [x]
  x)
(fn [x] a
  b)
(defn g
  ([]
   1)
  ([x]
   x))
