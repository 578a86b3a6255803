{:z #ordered/map {:b 1 :a 2} :y #t ^:m #:n{:b 1 :a 2}}
