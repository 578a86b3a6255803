#?(:clj
(a)
:cljs (b
c))
[#?@(:clj [1]
:cljs [2])]
(#?(:clj defn :cljs defn) f [x]
x)
