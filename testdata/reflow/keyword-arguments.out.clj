(start-server handler
              :port 8080
              :join? false
              :host "local")
