(let [a
        1
      {:keys [b]}
        m
      c 3]
  (+ a b))
