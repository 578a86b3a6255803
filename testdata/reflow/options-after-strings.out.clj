["-p" "--port PORT"
 "Where to listen"
 :default 80
 :parse-fn parse-long]
[:type ::mismatch
 :expected "version 2"
 :actual :eof]
