(ns a (:require b
                z))
{:a  1 :b 2}
