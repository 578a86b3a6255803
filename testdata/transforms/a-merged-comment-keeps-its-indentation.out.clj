(ns me
  (:require
   ; why
   [a]))
