["not sent"
 "on its way"
 "at the depot"
 "out for delivery"]
