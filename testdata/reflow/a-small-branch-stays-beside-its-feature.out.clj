#?(:bb nil
   :clj
   (defn heap-used []
     (quot (.totalMemory (jvm-runtime)) 1024)))
