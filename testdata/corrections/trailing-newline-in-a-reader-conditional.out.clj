#?(:clj a)
