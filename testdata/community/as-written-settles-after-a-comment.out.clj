(ns me
  (:require
; why
   a
   b))
