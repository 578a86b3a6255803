(ns a
(:require
["react" :as r]
#_[old]
[z]
#?(:clj [c])
["left-pad"]
[b]
:reload)
(:require-macros [n] [m]))
