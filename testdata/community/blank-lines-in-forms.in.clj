(defn f []

  (let [a 1

        b 2]

    (cond
      a 1

      b {:a 1

         :b 2})))
