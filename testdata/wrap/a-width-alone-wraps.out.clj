(frob  first-argument,
       second-argument)
