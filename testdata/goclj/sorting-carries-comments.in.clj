(ns a
(:require
;; about z
[z] ; beside z
[b]
;; about a
[a]
;; at the end
))
