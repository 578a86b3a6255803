(ns a
  (:require [b :refer [z ; last, and
                         ; least
                       a]]))

(def m {:t 5 ; seconds, and
             ; never ten
        ;; => 5
        :h "h"}) ; defaults

(def n {:z 1
        ;; About y.
        :y 2 :a 3})
