(send-mail recipient (subject-of order) (body-of order))
