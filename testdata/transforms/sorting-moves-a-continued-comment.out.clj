(ns a
  (:require [b :refer [a
                       z ; last, and
                         ; least
                       ]]))

(def m {:h "h"
        :t 5 ; seconds, and
             ; never ten
        ;; => 5
        }) ; defaults

(def n {:a 3
        ;; About y.
        :y 2 :z 1})
