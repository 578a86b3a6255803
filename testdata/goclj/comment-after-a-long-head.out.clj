(thirteen-char ; why
  1
  2)
