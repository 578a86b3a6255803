(ns a
  (:require ["c" :as c]
            ;; about b
            [B.b]
            ^:keep m

            [z :as z] ; beside z
            )
  (:import a.A (z Z))
  (:use x y))
