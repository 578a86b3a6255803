(ns a
  (:require
    [b.b :as b]
    ;; TODO: drop once c is gone
    [c.c :as c] ; slow to load
    [d.d :as d]))
(b/x d/y)
