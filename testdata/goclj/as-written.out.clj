(async done
       (start)
       (stop))
(async
 done
 (stop))
