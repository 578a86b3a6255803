(f a
b)



   ;; cljfmt: off
(f  a,
b )   



  ;; cljfmt: on
(f a
b)
