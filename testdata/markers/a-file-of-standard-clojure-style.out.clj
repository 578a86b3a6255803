(ns a {:standard-clj/ignore-file true})
( b )
