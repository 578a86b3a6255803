(defn price [item customer]
  (if (member? customer)
    (discount (:price item) 10)
    (round (:price item))))
