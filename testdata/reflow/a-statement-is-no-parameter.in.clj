(with-quiet-logs
  (is (running? server))
  (stop-server! server)
  (is (stopped? server)))
