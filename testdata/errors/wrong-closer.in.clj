(let [a 1)
