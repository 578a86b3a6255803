(f a ; one
) ; two
