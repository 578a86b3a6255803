(let [;; first
a 1 ; one
;; second
b
;; its value
2]
b)
