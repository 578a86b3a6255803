(ns a
  (:require [b :as b])
  (:refer-clojure :exclude [test])
  (:use clojure.string))
