(ns a
  (:require
    [my-lib.types])
  (:import
    (my_lib.types Point)))
