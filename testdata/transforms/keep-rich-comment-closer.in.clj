(comment
(start!)
)
(do
(a)
)
