(cpp/raw "#include <vector>")

(let [v (cpp/std.vector<int>.)
      p (cpp/& v)]
  #?(:jank (cpp/== (cpp/* p) #cpp 1)))
