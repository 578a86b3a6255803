(fn [generator object date-format error
     & {:keys [whole]}]
  object)
