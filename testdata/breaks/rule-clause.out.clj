(ns a
  (:require
   [b.b :as b]
   [c.c :as c]))
