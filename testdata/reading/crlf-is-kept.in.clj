(when a
b) ; c


(def s "x
y")
