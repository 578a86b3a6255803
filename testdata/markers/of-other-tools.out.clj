;!zprint {:format :skip}
( a )
(b)
;!zprint {:format :off}
( c )
;!zprint {:format :on}
^:cljstyle/ignore ( d )
^{:cljstyle/ignore true} ( e )
[#_:standard-clj/ignore ( f ) (g)]
