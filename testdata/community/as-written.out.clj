(async done
  (start)
  (stop))
(when a
  (async done
         (start)
         (stop)))
(async done
 (start)
 (stop))
(async done
       (start)
       (stop))
