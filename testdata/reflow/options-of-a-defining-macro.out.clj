(defresource page
  :media-types ["text/html"]
  :handle-ok render)
