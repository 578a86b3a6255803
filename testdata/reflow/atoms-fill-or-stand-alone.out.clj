[:id
 :name
 :size
 :shape
 :weight
 :a-rather-long-attribute
 :colour]
[:id :name :size :shape :weight
 :a-rather-long-attribute :colour :x :y :z :w]
