[
;; first
1]
