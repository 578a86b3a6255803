(are [n s] (= s (roman n))
  1 "I"
  4 "IV"
  1994 "MCMXCIV"
  3888 "MMMDCCCLXXXVIII"
  #_(5000 "?"))
