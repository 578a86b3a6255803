(-> order validate (apply-discount 10) save!)
(if (in-stock? item) (ship item) (reorder item))
