(defui Row static om/IQuery (query [this] [:id]) Object (render [this] nil))
