#_:cljfmt/ignore-file
(f   x
y)
