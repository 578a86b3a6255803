(print-receipt-line
 (format-amount (discounted-total basket) 2))
