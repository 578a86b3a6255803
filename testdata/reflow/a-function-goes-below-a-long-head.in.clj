(hooks/use-effect! (fn [] (start!) (listen!)) [id])
