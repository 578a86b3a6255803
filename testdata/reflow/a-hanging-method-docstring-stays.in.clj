(defprotocol Os (start! [os] "Starts the system
                on this node."))
