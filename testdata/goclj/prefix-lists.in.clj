(ns a
(:require (clojure [string :as s] set) [b]))
