(cond
  (paid? order)
  (ship-order! order warehouse)

  :else
  nil)
