(ns a
  ^{:added "1"}
  (:require [c] [b]))
