(ns a
  (:require
    [b]
    [z] ; why z, and
    ; more
    ))
