(for [x
        xs
      :let [y
              (f x)
            z 1]
      :when
        (ok? y)]
  y)
