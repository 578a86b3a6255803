(ns a
  (:require [c] #_{:splint/disable [x]} [b]))
