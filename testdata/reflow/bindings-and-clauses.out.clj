(let [a 1
      b 2]
  a)
(let [a 1]
  a)
(cond
  a 1
  b 2)
(case x
  1 :a
  2 :b
  :c)
(for [x xs
      :let [y 1
            z 2]]
  y)
