(case status :new "Just placed" :paid "Paid in full" :held "Held until the customers have been called" :lost (report-loss! carrier parcel-id the-claimant) "Unknown")
