(ns a
  (:import
    (c C)))
