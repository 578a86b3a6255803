(->> order
     (with-shipping :express (address-of customer))
     (with-gift-wrap :red)
     (place!))

(cond-> order
  express? (with-shipping :express (address-of c))
  gift? (with-wrap :red))
