{:a 1 ; one
 ;; About b.
 :bb [2 ; two
      3] ; three
 :c 4}
