[❤️ föl a.b/c clojure.core// a' a#b x# %1 %& String/1 Long/.toString & -]
