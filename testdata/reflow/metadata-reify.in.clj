(defn open-store [path]
  ^{:type ::store}
  (reify Store
    (fetch [_ k] (read-entry path k))
    (save [_ k v] (write-entry path k v))))
