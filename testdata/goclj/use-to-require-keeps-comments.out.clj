(ns a
  (:require
    [b :refer [x]] ; beside b
    ;; about c
    [c :as c]
    [d :refer :all]))
