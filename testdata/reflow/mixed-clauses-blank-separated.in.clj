(cond
  (map-like-node? node)
  (let [entries (children node)]
    (render-entries entries (indent-of node) options))

  (leaf-node? node)
  (let [text (text-of node)]
    (emit! out text)
    (count text)))
