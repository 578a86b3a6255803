(ns a
  (:require
    [b]
    [z]
    ["react" :as r]
    #_[old]
    #?(:clj [c])
    ["left-pad"]
    :reload)
  (:require-macros
    [m]
    [n]))
