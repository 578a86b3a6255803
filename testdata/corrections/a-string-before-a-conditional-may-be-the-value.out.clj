(def banner
  "one
two"
  #?(:cljs 1))
