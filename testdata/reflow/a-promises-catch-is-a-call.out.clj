(p/catch (fetch-orders! client page)
         (fn [error]
           (report! error)
           nil))
