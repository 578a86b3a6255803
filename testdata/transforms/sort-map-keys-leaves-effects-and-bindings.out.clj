[{:b @b :a 1}
 `{:b ~b :a 1}
 {:b [#?(:clj 1)] :a 1}
 {:b 1 #_2 :a 1}
 (fn [{z :z a :a}])
 (fn [{:or {z 1 a z} :keys [z a]}])]
