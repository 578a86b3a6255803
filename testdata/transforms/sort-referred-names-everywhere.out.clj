(ns a
  (:refer-clojure :exclude [a z])
  #?(:cljs (:require [b :refer-macros [m
                                       n ; why
                                       ]]))
  (:use
    [c :only (x y)]))
