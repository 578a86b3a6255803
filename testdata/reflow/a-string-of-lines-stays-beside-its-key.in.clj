{:description "Its first line is much too long,
  but it has another."}
