(let [a     1
      total {:n   2
             :sum (f 3
                     4)}
      wrapped-name
        5]
  {:k 1 :j 2})
