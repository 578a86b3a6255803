(comment
  (a)
  )
(comment (b))
