(ns a
  (:require [z :as z] ; beside z
            ;; about b
            [B.b]
            ^:keep m

            ["c" :as c])
  (:import (z Z) a.A)
  (:use y x))
