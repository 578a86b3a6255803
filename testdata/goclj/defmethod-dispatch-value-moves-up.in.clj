(defmethod area
:circle
[s] 1)
(defmethod area
:square [s]
2)
