(defmethod f
:a
[x] x)
