(ns a
  (:require
    [my.conf :refer [settings]]))
(println settings.port)
