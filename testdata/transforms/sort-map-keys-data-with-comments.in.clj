{:b 2 ; two
 ;; one
 :a {:y 1 :x [2]}
 :c 3}
