{(f
   ;; A remark that is too long for the
   ;; width here.
   x)                                   a}
