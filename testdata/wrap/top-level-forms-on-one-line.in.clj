(first-form a) (second-form b) (third-form c)
