(ns app.core
(refer-clojure :exclude [get])
[:require app.z (app.b :refer (x y))]
(import java.util.UUID [java.io File Reader] Top)
(:use app.u)
(:gen-class))
