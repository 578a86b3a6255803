(ns a
  (:require
    [b :as b]
    [d :refer [x]]
    [e :refer [z]]
    [side.effect]))
(b/f x z)
