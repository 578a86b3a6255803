(frob ^String s
      x)
(a-rather-long-name ^String s
  x)
