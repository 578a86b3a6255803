(ns a
(:require
[b :as b] ; why b
))
