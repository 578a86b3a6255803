(ns a
  (:require
    #_{:splint/disable [x]} [b]
    [c]))
