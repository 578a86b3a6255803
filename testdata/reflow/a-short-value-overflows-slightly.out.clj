{:billing.account/preferred-currency-for-bills :euro
 :billing.account/preferred-currency-for-letters
 :pound-sterling}
