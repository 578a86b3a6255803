(defn page [match]
  (let [view (:view match)]
    [view match]))
