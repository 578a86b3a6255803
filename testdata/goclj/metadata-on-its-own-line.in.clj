(def ^:private
^{:doc "d"
:added "1"}
x 1)
