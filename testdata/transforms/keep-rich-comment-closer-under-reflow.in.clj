(comment (a)
)
(comment
(b))
