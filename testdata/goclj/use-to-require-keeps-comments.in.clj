(ns a
(:require
;; about c
[c :as c])
(:use
[b :only [x]] ; beside b
d))
