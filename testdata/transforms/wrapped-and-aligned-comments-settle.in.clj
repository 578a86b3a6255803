[1 ; small
   ; though it may well grow in the future
 200000] ; large
