[##Inf]
