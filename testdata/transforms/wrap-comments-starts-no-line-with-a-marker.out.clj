;; To keep a table as it is you just need to
;; write cljfmt: off

;; This sentence goes on until there comes a
;; dash - and then more
