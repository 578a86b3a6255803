#js {:a 1
     :b 2}
#js
 {:a 1}
#:n{:a 1
    :b 2}
#::n {:a 1
      :b 2}
