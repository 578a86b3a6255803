(ns a
  (:require
    [B.x]
    [b.c :as z]
    [b.c :as y]
    [b.c-d]
    [b.c.d]))
