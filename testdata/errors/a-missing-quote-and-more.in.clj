(def ^{:doc "one} a
  "two")

(b #<c>)

(d
