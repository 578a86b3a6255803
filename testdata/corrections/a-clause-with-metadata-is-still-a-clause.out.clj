(ns a
  ^{:added "1"}
  (:require
    [b]
    [c]))
