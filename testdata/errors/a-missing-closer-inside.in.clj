(defn f [x]
  (if x
    (foo 1
    (bar 2)))
