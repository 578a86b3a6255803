[:1 :a/b ::a ::a/b :#id :a.b :a:b :/]
