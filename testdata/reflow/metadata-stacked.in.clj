(def ^:const ^:private ^:deprecated ^:no-doc ^:dynamic ^:redef ^:export *default-port-file-name* ".port")
