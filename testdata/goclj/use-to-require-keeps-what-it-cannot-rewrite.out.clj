(ns a
  (:require
    [c :refer :all])
  (:use
    [b :exclude [x]]))
