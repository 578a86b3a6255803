(defproject shop "1.0.0"
  :description "A shop"
  :dependencies [[acme/db "2.1.0"]
                 [acme/http "0.4.2"]])
