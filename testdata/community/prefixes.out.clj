'a
@b
`(~c ~ @d ~@e)
#_f
#_(g)
^:h i
