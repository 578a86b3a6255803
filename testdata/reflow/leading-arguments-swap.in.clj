(swap! registry update-in [:users id] (fn [user] (assoc user :seen-at (now) :active true)))
