(defn f
"One.
two\ "
[])
