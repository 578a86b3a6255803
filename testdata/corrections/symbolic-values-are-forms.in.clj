{:a ##Inf
:b ##-Inf
:c ##NaN}
