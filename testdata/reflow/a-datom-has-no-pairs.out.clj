[:db/add
 [:block/uuid id]
 :block/title
 "A new title"]
