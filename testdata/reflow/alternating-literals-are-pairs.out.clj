(def columns
  ["Order" :order-id
   "Placed" :placed-at
   "Customer" :customer
   "Total" :total])
