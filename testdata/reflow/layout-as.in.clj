(ns a (:require [my.ns :as m]))
(m/update-thing order :lines (fn [lines] (remove cancelled? lines)))
(update-thing order :lines (fn [lines] (remove cancelled? lines)))
