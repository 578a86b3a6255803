(defmethod area
  String
  [s] 1)
