^{:a true} ; note
[:a]
