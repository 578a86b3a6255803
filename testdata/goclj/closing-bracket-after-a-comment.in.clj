(f a ; last

)
(when a
b
;; end
)
[1 ; one
]
