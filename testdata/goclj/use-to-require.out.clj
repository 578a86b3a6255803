(ns a
  (:require
    [b :refer :all]
    [c :refer [x y]]
    [d :refer :all]
    [e :as e])
  (:import
    (f F)))
