(tx a
b)
