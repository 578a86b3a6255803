(f  a,   b {:k   1, :j 2})
