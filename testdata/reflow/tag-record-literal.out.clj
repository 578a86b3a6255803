(def a #shop.Line{:n 1})
