{:a
1
:b 2
[:c
:d]
3}
#:user{:id
1
:name "x"}
#::{:a 1
:b 2}
#::s {:a 1
:b 2}
