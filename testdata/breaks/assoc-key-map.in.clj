(assoc reservation :loan {:member member-id :due (add-days today loan-days) :renewals 0})
