(when ready?
(go!))
(fn [x]
x)
(update m :k
inc)
(ns
foo)
