;; Counts the words in the file and
;; prints them to the console. Then it
;; stops.
(do
  ;; An indented remark that is too long
  ;; for it.
  (f)) ; a remark beside code stays however long
