(try
  (parse-order text)
  (catch #?(:clj NumberFormatException :cljs js/TypeError) e
    (report! e)))
