(let [entry
        ^SomeCacheEntry (lookup snapshot-of-cache)]
  entry)
