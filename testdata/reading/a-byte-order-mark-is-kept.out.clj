(ns a
  (:require
    [b]
    [z]))
