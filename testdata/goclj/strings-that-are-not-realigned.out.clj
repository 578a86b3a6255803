(def s "one
two")
(defn- f
  "one
two"
  [])
(ns a
  "one
two")
(defn ^:x g
  "one
two"
  [])
(do (defn h
      "one
two"
      []))
