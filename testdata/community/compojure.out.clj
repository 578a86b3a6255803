(GET "/" []
  body)
(let-routes [a 1]
  b)
