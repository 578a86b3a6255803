(ns a
(:require
[b :as b]
[c :as c]
[d :refer [x y]]
[e :as e :refer [z]]
[side.effect]))
(b/f x z)
