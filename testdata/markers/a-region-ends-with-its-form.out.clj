(do (f
;; cljfmt: off
1  2
 )
    (g 3))
;; cljfmt: off
(h  4)  


