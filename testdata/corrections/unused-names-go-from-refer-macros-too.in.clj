(ns a
  (:require
    [b :as b :refer [f g] :refer-macros [m n]]))
(b/x f m)
