{:id 1 :name "Ada" :roles [:admin :dev] :address {:city "London" :zip "N1"}}
