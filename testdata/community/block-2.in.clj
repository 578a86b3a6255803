(condp = x
1 2)
(condp =
x
1 2)
(are [x] (f x)
1
2)
