(ns a
  (:require
    [^:x a.b]
    [b]
    ^:keep [z]))
