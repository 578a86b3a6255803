(s/def ::id
  (s/or :text (s/and string?
                     not-blank?
                     short-enough?
                     ascii?)
        :number pos-int?))
