(ns a
(:require
[db.core :as db :refer [tx]]
[other :as o]))
(db/tx c
x)
(tx c
x)
(db.core/tx c
x)
(o/tx c
x)
