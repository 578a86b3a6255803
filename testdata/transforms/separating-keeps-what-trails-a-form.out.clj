(defn f []
  1) ; stubbed until
; it is ready

(+ 1
   2)
#_=> 3

(+ 1
   2) #_=> 3

;; About g.
(def g 2)
