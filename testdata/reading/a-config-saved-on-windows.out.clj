(tx a
  b)
