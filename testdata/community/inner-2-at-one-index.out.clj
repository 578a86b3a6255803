(letfn [(f [x]
          x)]
  (let [y (g 1
             2)]
    [(h y
        y)]))
