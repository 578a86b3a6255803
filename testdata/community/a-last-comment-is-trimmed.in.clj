(a) ; done  

