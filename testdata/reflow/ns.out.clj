(ns app
  (:refer-clojure :exclude [get map set
                            keys vals])
  (:require
    [app.services.internal.mailer
     :as mailer]
    [b :as b
     :refer [one two three four]]))
