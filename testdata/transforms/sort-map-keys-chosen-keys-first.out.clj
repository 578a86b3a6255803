{:id 2, :name "n", :a 1}
