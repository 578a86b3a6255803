(ns shop.cart
(:require shop.tax [clojure.string :as str]))

(defn total
  [items] (let [sum (reduce + (map :price items)),
tax (shop.tax/on sum)]
(if (pos? sum) {:sum sum, :tax tax}
nil )))
