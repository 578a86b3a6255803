(ns a
  (:require
    [b :as b])
  (:refer-clojure :exclude [test])
  (:require
    [clojure.string :refer :all]))
