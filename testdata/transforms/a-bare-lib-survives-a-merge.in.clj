(ns a
(:require b)
(:use [b :only [x]]))
