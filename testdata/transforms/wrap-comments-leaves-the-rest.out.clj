;; - a list item that is longer than the width
;; 1. a numbered item that is longer than that

;; name    | meaning of the name in this table

;; see https://example.org/a/long/path for more

;; (commented-out code :that is :too long here)

;; => a result that is longer than the width is
