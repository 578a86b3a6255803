(when a
b)
