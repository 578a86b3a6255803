(get (load-settings shop "settings/local.edn") :currency (default-currency (:country shop)))
