(rum/defc counter "Counts." < rum/reactive rum/static [label] (draw label (rum/react clicks)))

(rum/defc counter < rum/static ([] (counter "x")) ([label] (draw label (rum/react clicks))))
