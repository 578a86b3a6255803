(condp = x
  1
    :one
  2 :two)
(defproject p "1.0"
  :deps
    [])
