(println "a string that is too long wherever it may go")
