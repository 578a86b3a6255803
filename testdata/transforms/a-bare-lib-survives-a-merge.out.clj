(ns a
  (:require
    [b]))
