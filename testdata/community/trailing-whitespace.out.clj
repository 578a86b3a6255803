(a
 b)
;; c  
(d)