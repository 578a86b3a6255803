(a
 
 b)
