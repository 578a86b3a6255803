(ns a
(:require z b))
