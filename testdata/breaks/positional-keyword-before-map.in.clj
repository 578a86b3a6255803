(send-message! connection :order-placed {:id (:id order) :total (total-of order)})

(send-message! connection :to customer :headers {:id (:id order)})
