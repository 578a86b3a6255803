{:select [:invoice/id :invoice/issued-on :invoice/customer [:invoice/gross-amount :total]] :from [:invoice]}
