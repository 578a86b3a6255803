(ns me
  (:require ; about a
   [a]
   [Z]))
