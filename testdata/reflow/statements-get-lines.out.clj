(do (a) (b))
(when (ready? job)
  (log "starting")
  (start! job))
