(ns a
  (:require
    [b :as b]
    [c :refer [Point]]
    [d.e :as e]
    [my-lib :as m]))
(b.field Point/origin d.e.f #my_lib.Rec {})
