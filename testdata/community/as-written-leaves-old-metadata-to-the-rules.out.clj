(f {}
   #^String
     x)
