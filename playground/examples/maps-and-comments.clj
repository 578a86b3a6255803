;; The settings of the shop. Each of them can be overridden in the environment, where it has the same name.
(def settings
  {:port 8080 ; behind the proxy
   :database-url "postgres://localhost/shop" ; in development
   :currency "EUR" :vat 0.21

   :log :info
   :a-name-too-long-to-share-its-line
   {:on? true}})

(defn discount [cart]
      ;; One percent an item.
      (let [count (count cart)
            rate-per-item 0.01]
        (* count rate-per-item)))

(comment
  (discount [:tea :cups])
  )


