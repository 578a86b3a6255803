(a
     
 b)
