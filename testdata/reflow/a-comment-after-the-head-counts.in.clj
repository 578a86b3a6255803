(frob ; why
 (aaaaaaaaaaaaaaa bbbbbbbbbbbbbbbb) c)
