(deftype T []
  P
  #?(:clj (m [_]
            1))
  #?@(:cljs [Q
             (n [_]
               2)]))
