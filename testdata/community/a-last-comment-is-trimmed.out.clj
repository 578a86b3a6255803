(a) ; done
