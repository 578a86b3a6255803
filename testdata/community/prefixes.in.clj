' a
@ b
`(~ c ~ @d ~@ e)
#_ f
#_
(g)
^ :h i
