(ns me
  (:require [db.core :as db :refer [tx]]
            [o :as o]
            [pre [fix :as p]]
            #?(:clj [jvm :as j])))
(db/tx c
  x)
(tx c
  x)
(db.core/tx c
  x)
(o/tx c
      x)
(mine c
  x)
(p/go2 c
  x)
(j/run c
  x)
