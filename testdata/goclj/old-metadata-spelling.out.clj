(def ^{:a 1} x 1)
