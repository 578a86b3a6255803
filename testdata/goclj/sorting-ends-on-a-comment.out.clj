(ns a
  (:require
    [b]
    [z] ; beside z
    ))
