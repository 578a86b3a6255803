(def ^:private
  x 1)
(f ^:a
 b
   c)
(^:m when a
  b)
(def ^{:a 1
       :b 2}
  x)
[^:a
 b]
