(defn order-row [{:keys [id customer items] :as order}] [:tr {:key id :class (when (late? order) "late")} [:td id] [:td (:name customer)] [:td (count items)]])

(defn ship!
  [order]
  (cond
    (empty? (:items order)) (throw (ex-info "An order needs items before it can be shipped" {:order order}))
    :else (-> order
              pack
              send!)))
