(ns a
  (:require [shop.ui :as ui]))

(ui/defview cart
  [items]
  [:ul items])
