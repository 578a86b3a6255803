(ns me
  (:require [a]))
