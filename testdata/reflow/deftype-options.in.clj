(deftype Chunk [array] :no-print true Counted (count [_] 1))
