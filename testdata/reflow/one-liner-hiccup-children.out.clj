(defn shell []
  [:main
   [:h1 "Inbox"]
   [toolbar]
   [message-list]])
