(clojure.core/let [a
                     1]
  a)
(m/cond
  a
    b)
(/ a
   b)
