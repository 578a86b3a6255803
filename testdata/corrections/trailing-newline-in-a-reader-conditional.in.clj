#?(:clj a
)
