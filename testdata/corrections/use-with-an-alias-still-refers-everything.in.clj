(ns a
(:use [b :as b]))
