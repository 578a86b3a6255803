(rf/reg-event-fx ::open-cart (fn [{:keys [db]} _] {:db (assoc db :cart-open? true) :dispatch [::load-prices]}))
