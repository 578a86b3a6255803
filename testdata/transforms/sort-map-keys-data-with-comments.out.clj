{;; one
 :a {:x [2] :y 1}
 :b 2 ; two
 :c 3}
