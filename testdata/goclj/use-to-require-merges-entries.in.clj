(ns a
(:require [b :as b] [c :refer [z]])
(:use [b :only [y x]] [c :only [w]]))
