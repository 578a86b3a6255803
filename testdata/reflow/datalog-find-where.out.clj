(d/q '[:find ?title ?year
       :where
       [?m :movie/title ?title]
       [?m :movie/year ?year]]
     db)
