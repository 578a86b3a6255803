(letfn [(f [x]
          (g x))
        (g [x]
          x)]
  (f 1
     2))
