(ns a
  (:require
    ;; cljfmt: off
    [z]
    b
    ;; cljfmt: on
    [a]))
