(defn f []
<<<<<<< HEAD
  (a))
=======
  (b))
>>>>>>> topic
