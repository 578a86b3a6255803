#(let [a
         %]
   a)
