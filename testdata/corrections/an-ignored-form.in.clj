#_:cljfmt/ignore
(def m [1  0
        0  1 ])
(f   x)
