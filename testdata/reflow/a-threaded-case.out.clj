(-> shape
    :kind
    (case
      :circle 1
      :square 2))
