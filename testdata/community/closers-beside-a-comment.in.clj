(f a ; one
   ) ; two
