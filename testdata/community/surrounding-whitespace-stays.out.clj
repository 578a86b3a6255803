( f a )
