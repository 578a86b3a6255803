(ns a
#?(:clj (:require z b)))
