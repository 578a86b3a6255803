(def a 1)
(def b 2)

;; about f
(defn f []
  a)

(f)
;; => 1
