(a b
)
