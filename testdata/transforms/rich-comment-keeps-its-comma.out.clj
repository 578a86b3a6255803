(comment
  (a)
  ,)
