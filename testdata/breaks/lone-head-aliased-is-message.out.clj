(t/is (zero? balance)
      "a full refund leaves nothing owing on the very first order")
