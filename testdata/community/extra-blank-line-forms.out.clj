(rules
 a

 b)
