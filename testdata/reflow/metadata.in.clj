(def ^:private x
 1)
(def ^:dynamic ^{:doc "Bound while a task runs."} *task* nil)
