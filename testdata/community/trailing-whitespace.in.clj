(a  
 b) 	
;; c  
(d)  