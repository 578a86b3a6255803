(ns {{- .Name -}}.core)
