(ns a
  (:require [b :refer [calculate-order-total calculate-shipping-cost
                       calculate-value-added-tax
                       x
                       y
                       z]]))
