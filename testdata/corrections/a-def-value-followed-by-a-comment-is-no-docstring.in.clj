(def s "one
two" ; note
  )
(def t "one
two" #_old)
