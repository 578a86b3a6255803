(f ' ; why
x)
