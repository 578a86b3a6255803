(map   #(vector {% comment :x %})   xs)
