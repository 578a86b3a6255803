(ns a
(:require
^:keep [z]
[b]
[^:x a.b]))
