(ns a
  (:require
    [b.b]
    #_:clj-kondo/ignore
    [c.c]
    [d.d]))
