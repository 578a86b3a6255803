[icon :i/pin
 {:color (theme-colour theme) :size 20}]
