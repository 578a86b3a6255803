(a (b (c (d (eeeeeeeeeeee
              ffffffffff)))))
