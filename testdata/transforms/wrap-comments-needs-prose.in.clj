;; SPDX-License-Identifier: EPL-2.0 OR GPL-2.0-or-later WITH Classpath-exception-2.0

;; ```
;; deploy to staging and then wait for all of the replicas
;; ```

;; deploy staging --region north --replicas 3 --wait forever

;; lein with-profile production run the migrations of the shop

;; vim: set filetype clojure and expand all tabs to two spaces

(let [a 1
      ;; note (str "the order was sent to the warehouse")
      ;; fee 5
      b 2]
  a)
