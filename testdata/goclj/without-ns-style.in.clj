(ns a
(:require z
(b :as c))
(:import [z Z] a.A))
