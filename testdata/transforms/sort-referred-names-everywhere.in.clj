(ns a
  (:refer-clojure :exclude [z a])
  #?(:cljs (:require [b :refer-macros [n ; why
                                       m]]))
  (:use
    [c :only (y x)]))
