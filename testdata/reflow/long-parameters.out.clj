(defn connect-to-the-server
  [host port user password]
  (open host))
