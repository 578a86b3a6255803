{:d 4
 :c 3

 ;; Numbers.

 10 :b
 9 :a}
