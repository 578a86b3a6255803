["/reports/monthly"
 {:get {:summary "Totals"
        :handler (make-report-handler db)}}]
