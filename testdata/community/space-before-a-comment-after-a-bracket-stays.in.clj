( ; why
f)
[
;; first
1]
