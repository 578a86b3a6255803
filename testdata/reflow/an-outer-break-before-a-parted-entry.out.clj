{com.example/geometry-kit
 {:mvn/version "2.4.1"}}
