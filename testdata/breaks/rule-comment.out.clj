(when ; only once
 (ready?)
  (go!))
