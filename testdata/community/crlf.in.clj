(when a
b)
