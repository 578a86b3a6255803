(when a
b ; c
)
(f a ; c
)
[1 ; c
]
