(send-confirmation-message (recipient-of the-order) body)
