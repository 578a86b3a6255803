(ns a
(:require
#_:cljfmt/ignore [z   :as z]
[b]))
