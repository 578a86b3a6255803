(-> order
    (with-shipping :express (address-of customer))
    (place!))
