(rum/defc counter < rum/reactive rum/static
  [label]
  (draw label (rum/react clicks)))
