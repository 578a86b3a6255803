(defn f
"One.
Two."
[])
