(defn f [x]
  (g x 1
     2)
  (send-mail recipient
             (subject-of order)
             body))
