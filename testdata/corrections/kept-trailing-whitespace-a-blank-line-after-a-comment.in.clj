(a ;c
 
 b)
