(-> m
    (assoc :a 1
           :b
             2)
    (case 1 :one
          2 :two)
    (condp =
      1
        :one))
