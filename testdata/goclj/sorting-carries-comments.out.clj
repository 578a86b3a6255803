(ns a
  (:require
    ;; about a
    [a]
    [b]
    ;; about z
    [z] ; beside z
    ;; at the end
    ))
