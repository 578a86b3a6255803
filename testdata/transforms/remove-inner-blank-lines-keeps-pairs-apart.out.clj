(let [a 1

      b 2]
  ;; why
  (case a
    1 2

    3 4))
