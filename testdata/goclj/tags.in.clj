#js{:a 1}
#js   [1
2]
#my.Rec{:a 1}
#a #b 1
