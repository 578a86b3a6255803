(defn f
"a 
b"
[])
