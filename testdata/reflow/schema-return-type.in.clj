(s/defn total :- s/Num [order :- Order discount :- s/Num] (- (sum-of-lines order) discount))
