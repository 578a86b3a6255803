(in-greenhouse
  (sow! bed :basil)
  (water! bed 2)
  (prune! bed :all)
  (is (sprouted? bed)))
