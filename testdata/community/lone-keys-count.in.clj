{:a 1
:wrapped-key
3
:b 2}
