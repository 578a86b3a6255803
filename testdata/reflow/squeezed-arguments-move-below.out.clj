(defn route [client]
  (.setRoutePlanner client
                    (ProxySelectorRoutePlanner.
                      (.. client getConnectionManager getSchemeRegistry)
                      nil)))
