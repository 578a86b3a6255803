(f a b) ; a remark that runs well past the width
