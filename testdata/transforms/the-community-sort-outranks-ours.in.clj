(ns me
  (:require [Z]
            ; about a
            [a]))
