(ns a
  (:require (b :as c)
            z)
  (:import a.A
           [z Z]))
