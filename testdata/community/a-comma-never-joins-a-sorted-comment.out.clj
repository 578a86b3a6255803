(ns me (:require [a] ; c
                 [b]
                 [c]))
