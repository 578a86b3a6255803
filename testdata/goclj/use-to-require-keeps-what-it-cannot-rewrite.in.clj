(ns a
(:use
[b :exclude [x]]
c))
