(a b
   )
