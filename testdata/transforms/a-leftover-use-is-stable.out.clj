(ns me (:require
         [a :refer :all])
  (:use
    #_x) (:require-macros))
