(frob 1
      2)
(:key m
      fallback)
(.call obj
       x)
