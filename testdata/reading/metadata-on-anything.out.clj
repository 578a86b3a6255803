[^Callable #(f) ^:a @b ^{:a 1} 'c ^"[B" d ^[_ int] e ^#?(:clj A :cljs B) f ^:a ^:b g]
