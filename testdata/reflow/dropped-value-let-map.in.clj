(let [state {:queue [] :seen #{} :depth 0 :errors [] :ok? true} n 2] (walk state n))
