#_
(defn f []
  1)
(do
  #_
  (g a
     b))
