(ns a
(:require
[b :as b])
(:import
(c C)))
