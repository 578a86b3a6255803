(ns a
  (:require
    [b :as b :refer [y x]]
    [c :refer [w z]]))
