(ns me (:require


 [a]))
