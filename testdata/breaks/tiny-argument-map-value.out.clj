{:title title
 :longest-loan-period-in-days
 (:longestLoanPeriodInWeekdays rules)}
