{:a        1
 :long-key (f x
              y)
 :wrapped-very-long-key
 3
 :bb       {:c   1
            :ddd 2}}
