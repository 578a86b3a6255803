(ns a
  (:require
    [b :refer [z a m]])
  (:import
    (java.io Writer File)))
