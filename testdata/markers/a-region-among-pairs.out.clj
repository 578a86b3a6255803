(let [a 1
;; cljfmt: off
b    [1 0
0 1]
c
;; cljfmt: on
        3
      d 4]
  d)
