(ns me (:use [a] #_x) (:require-macros))
