(assoc reservation :loan (make-loan member-id (add-days today loan-days) renewals))

(assoc loans id (make-loan member-id (add-days today loan-days) renewals))
