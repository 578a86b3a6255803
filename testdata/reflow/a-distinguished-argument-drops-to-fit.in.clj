(with-resource "a name that is too long beside" (go))
