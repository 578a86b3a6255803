(ns a
  (:require
    [b :as b :refer :all]))
