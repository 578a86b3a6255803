(codepoint-case c
                \a (read-atom stream)
                \b (read-block stream)
                nil)
