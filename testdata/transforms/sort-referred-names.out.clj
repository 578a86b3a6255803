(ns a
  (:require
    [b :refer [a m z]])
  (:import
    (java.io File Writer)))
