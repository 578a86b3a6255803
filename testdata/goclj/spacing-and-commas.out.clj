(f a b [1 2] {:k 1 :j 2} "s" x)
