(ns a
  (:require
    [db.core :as db :include-macros true]))
(db/tx c
  x)
