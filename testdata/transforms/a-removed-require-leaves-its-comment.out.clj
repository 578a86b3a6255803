(ns a
  ; why b
  )
