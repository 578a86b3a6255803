(ns shop.cart
(:require shop.tax [clojure.string :as str]))

(defn total
  [items] (let [sum (reduce + (map :price items)),
tax (shop.tax/on sum)]
(if (pos? sum) {:sum sum, :tax tax}
nil )))



(defmethod label
  :gift
  [item]
     ;; Gifts show no price.
  (str/join ", "[(:name item)   "a gift"]))  

(defn receipt
"Prints the cart,
a line for each item."
  [cart]

  (println (str "Thank you, " (get-in cart [:customer :name]) "! Your total is " (total (:items cart)))))
