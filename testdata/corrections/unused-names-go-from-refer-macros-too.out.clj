(ns a
  (:require
    [b :as b :refer [f] :refer-macros [m]]))
(b/x f m)
