(assoc shipment
       :arrives-on (add-days (:sent-on shipment) transit))
