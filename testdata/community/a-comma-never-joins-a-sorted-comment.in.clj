(ns me (:require [b] , [a] ; c
[c]))
