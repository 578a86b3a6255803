(let [^String s
        (name k)
      d #inst "2020-01-01"
      e
        ^long x]
  s)
