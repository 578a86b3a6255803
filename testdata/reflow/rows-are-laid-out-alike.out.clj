[{:code "NZ"
  :label "New Zealand"}
 {:code "GS"
  :label "South Georgia and the South Sandwich Islands"}
 {:code "PE"
  :label "Peru"}]
