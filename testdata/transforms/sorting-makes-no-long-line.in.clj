(ns a
  (:require [b :refer [x y z
                       calculate-order-total
                       calculate-shipping-cost
                       calculate-value-added-tax]]))
