(ns a
  (:require
    [b :refer :all]
    [c :as c])
  #?(:clj (:refer-clojure :exclude [x]))
  (:require
    [d :refer [x]]))
