(condp some xs
#{1}
:>>
inc
#{2} :>> dec
#{3}
:three)
