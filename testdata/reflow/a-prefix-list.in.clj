(ns a (:require [clojure [set :as set] [string :as str] [walk :as walk]]))
