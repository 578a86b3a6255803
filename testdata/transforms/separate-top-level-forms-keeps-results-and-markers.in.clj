(f
  1) ; why
;; => {:a 1
;;     :b 2}
#_:clj-kondo/ignore
(g)
(h)
