(let [a 1      ; first
               ; and more
      total 2] ; second
  a)
