(fact "totals" (total [100 200]) => 300 (total []) => 0)
