(do (a)
    (b))
(try
  (a)
  (catch Exception e
    (b))
  (finally
    (c)))
(-> x
    f)
