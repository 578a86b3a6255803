(s/def ::account
  (s/keys :req [:billing.account/identifier
                :billing.account/display-name
                :billing.account/opened-on
                :billing.account/currency-code]))
