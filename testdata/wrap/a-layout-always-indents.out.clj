(frob a

      b-is-long
      c)
