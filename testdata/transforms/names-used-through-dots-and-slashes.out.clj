(ns a
  (:require
    [b :as b]
    [c :refer [Point]]
    [d.e]
    [my-lib]))
(b.field Point/origin d.e.f #my_lib.Rec {})
