  (a)(b)   (c)
	(d)
