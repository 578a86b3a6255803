(let [a #_old new
      b
        2]
  b)
{#_:x
 :a 1
 :b 2}
