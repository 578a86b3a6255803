(comment
(start!)
)
