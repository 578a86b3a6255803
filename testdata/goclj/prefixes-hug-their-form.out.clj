'a
`(b ~c ~@d)
@e
#'f
#_g
^:h i
'(a b
    c)
