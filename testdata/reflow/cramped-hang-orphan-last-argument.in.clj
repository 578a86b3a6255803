(throw (IllegalStateException. (str "no such account id: " id)))
