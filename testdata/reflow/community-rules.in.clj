(tx connection options (insert! row) (commit! row))
(cond a 1 b 2)
