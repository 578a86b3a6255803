(definterface+ Op
  (complete! [this status] "Ends it."))
