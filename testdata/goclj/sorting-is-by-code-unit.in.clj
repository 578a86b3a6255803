(ns a
(:require
[b.c-d]
[b.c.d]

[b.c :as z]
[B.x]
[b.c :as y]))
