(def sample "
<<<<<<< HEAD
a
=======
b
>>>>>>> topic
")
(when a
b)
