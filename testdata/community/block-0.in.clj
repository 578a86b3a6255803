(do
a
b)
(do a
b)
(try
a
(catch E e
b)
(finally
c))
