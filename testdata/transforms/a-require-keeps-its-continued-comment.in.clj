(ns a
  (:require [z] ; why z, and
                ; more
            [b]))
