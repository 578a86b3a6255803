#?(:clj
(a)
:cljs (b))
[1 #?@(:clj [2]
:cljs
[3])]
