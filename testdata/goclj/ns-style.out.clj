(ns app.core
  (:refer-clojure :exclude [get])
  (:require
    [app.b :refer [x y]]
    [app.z])
  (:import
    Top
    (java.io File Reader)
    (java.util UUID))
  (:use
    app.u)
  (:gen-class))
