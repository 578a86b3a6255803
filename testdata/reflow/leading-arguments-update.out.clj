(update order :lines
        (fn [lines]
          (remove cancelled-line? (sort-by :sku lines))))
