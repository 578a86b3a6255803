;no space
;;;  spaced  
(a) ;; beside
(; first
 b)
