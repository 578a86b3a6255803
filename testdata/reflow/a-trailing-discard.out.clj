(reduced (get accumulator some-key)
         #_[k v])
