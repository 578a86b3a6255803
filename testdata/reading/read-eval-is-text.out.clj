#=(launch! 1) #=#?(:clj a)
