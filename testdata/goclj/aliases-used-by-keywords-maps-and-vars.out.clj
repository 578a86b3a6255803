(ns a
  (:require
    [b :as b]
    [c :as c]
    [d :as d]))
[::b/k #::c{:k 1} #'d/v :e/plain]
