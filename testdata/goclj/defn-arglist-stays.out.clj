(defn f
  [x]
  (g x))
(defn g
  "d"
  [x] x)
(defn- h
  [x] x)
(defn i
  [x])
