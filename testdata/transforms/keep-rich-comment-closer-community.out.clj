(comment
  (start!)
  )
