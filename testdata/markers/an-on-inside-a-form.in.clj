;; cljfmt: off
(f  a
;; cljfmt: on
b)
(g  c)
