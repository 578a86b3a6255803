(comment
  (start!)
  )
(do
  (a))
