(ns a
(:require ; libs
[z]
[b]))
