(GET "/" []
body)
(web/POST "/" []
body)
(when a
b)
(pairs a b c d
k
v)
(flat a
b)
