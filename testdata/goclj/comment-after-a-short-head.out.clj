(frob ; why
      1
      2)
(twelve-chars ; why
              1)
