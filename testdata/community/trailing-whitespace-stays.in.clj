(f a)  
