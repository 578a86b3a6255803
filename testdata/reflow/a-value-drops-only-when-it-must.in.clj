(let [a (f 1) the-configured-timeout (get-in config [:timeout])] a)
