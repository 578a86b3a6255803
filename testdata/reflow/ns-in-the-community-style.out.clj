(ns app
  (:require [a :as a]
            [b :as b])
  (:import (c C)))
