(let [a-long-name
      1
      b           2])
