{:a 1, :name "n", :id 2}
