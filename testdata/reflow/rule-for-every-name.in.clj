(assoc-some (load-settings) :port 8080 :host "localhost" :threads 4 :queue-size 1000 :join? false)
(zipmap inputs (map #(keyword (str % 0)) inputs))
(defview page [{:keys [title]}] (render-title title) (render-body title))
(with-connection [c (connect)] (begin! c) (commit! c))
