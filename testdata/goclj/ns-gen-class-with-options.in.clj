(ns a
(:gen-class :name a.Main
:main true))
