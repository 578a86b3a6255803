(ns a
  (:require
    [b]
    #_:cljfmt/ignore [z   :as z]))
