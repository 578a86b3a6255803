(letsubs [accounts [:accounts]
          current [:current]]
         [view accounts current])
