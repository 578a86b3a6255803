(testing "that a long description will fit" (is ok?))
