(ns me)
(db/tx-a c
x)
(o/tx-a c
x)
