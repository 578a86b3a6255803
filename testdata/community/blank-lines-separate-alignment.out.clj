{:a  1
 :bb 2

 :much-longer 3
 :c           4}
