(comment
(a)
    ,)
