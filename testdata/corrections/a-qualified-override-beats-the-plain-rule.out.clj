(my.ns/when a
            b)
