(ns a
(:require
[my-lib.types :as t]
[b :as b])
(:import
(my_lib.types Point)))
