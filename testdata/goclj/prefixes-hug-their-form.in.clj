' a
` (b ~ c ~@ d)
@ e
#' f
#_ g
^ :h i
'(a b
c)
