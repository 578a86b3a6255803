(f {}
   #^String
x)
