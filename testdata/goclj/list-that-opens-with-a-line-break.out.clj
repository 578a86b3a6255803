(
 when x
 y)
