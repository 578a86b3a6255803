(defn f [x]
  (inc x))
(if a b c)
{:a 1 :b 2}
