(
when x
y)
