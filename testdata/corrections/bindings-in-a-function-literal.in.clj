#(let [a
%]
a)
