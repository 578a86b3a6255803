{:a 1, :bbb 2
:cc 333, :d 4}
