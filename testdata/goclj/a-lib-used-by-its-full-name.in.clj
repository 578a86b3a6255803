(ns a
(:require
[b.c :as c]))
(b.c/f)
