#(frob %
1)
#(when %
1)
#(cond
%
1)
