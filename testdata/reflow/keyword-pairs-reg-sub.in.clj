(reg-sub :cart/total :<- [:cart/items] :<- [:cart/tax] (fn [[items tax] _] (total items tax)))
