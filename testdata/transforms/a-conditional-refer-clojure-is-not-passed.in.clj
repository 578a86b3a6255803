(ns a
  (:use b)
  #?(:clj (:refer-clojure :exclude [x]))
  (:require [c :as c])
  (:require [d :refer [x]]))
