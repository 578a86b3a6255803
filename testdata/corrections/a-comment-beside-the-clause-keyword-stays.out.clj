(ns a
  (:require ; libs
            [b]
            [z]))
