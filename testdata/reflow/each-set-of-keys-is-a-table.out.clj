[{:id 1
  :label "One"}
 {:gap 4 :rule 1}
 {:id 2
  :label "Two, and then a good many more words"}
 (more)]
