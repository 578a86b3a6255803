(defn f
  "One.
  Two.

      Deeper."
  [])
(def x "One.
       Two." 1)
(defmacro m "One.
            two."
  [])
