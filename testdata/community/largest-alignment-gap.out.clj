{:a 1
 :medium-key        2
 :a-much-longer-key 3}
