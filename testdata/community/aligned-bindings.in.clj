(let [a 1
longer (f x
y)]
(when-let [b 1
cc 2]
b))
