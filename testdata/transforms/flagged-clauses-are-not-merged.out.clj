(ns a
  (:require
    [b]
    :reload)
  (:require
    [c :refer :all]))
