(reify
  Readable
  (read [_ buffer] (fill buffer))
  Closeable
  (close [_] (release)))
