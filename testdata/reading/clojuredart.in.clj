(ns app
  (:require
    ["package:flutter/material.dart" :as m]))

(defn view [^#/(List m/Widget) xs ^m/Key? key]
  (m/Column .children #dart ^m/Widget [xs] .key key)
  #?(:cljd (.-length xs)))
