(ns a
  (:require
    side.effect))
