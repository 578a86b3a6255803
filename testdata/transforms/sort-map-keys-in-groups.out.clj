{:c 3
 :d 4

 ;; Numbers.

 9 :a
 10 :b}
