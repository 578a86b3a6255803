(ns a
(:require z
[b])
(:import
java.util.Date))
