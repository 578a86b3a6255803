(ns a
  (:require
    [b]
    [clojure [string :as s] set]))
