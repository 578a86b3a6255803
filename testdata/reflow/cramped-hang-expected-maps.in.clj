(check-problems-match [{:line 3
                        :text "unused binding in this let form"}] (run-checks source))
