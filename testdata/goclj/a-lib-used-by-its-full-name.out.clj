(ns a
  (:require
    [b.c]))
(b.c/f)
