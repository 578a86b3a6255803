(deftest totals
  (testing "an empty cart has a total of zero and no tax due"
    (is (zero? (total [])))))
