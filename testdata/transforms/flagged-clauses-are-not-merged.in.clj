(ns a
(:require b :reload)
(:use c))
