(def m
  #_:cljfmt/ignore
  [1 0
   0 1])
