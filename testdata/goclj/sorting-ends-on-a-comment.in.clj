(ns a
(:require
[z] ; beside z
[b]))
