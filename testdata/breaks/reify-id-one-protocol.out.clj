(ev/reify ::empty-basket
  ev/Change
  (change [_ shop] (dissoc shop :basket)))
