(ns a
  (:require
<<<<<<< HEAD
    [z.z :as z]
=======
    [b.b :as b]
>>>>>>> topic
    [c.c :as c]))
