(let [{:keys [a] :as m} x] a)
