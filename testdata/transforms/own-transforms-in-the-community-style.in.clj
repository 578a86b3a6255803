(ns a (:require z b))
{:a  1,:b 2}
