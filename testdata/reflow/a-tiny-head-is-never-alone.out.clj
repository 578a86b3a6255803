(deftest refunds
  (is (zero? balance)
      "a full refund leaves nothing owing on the first order"))
