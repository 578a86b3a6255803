(-?> m
     (assoc :a 1
            :b 2))
(when-> m
  ok?
  (assoc :a 1
         :b 2))
