# Every file is handed over, and --only-sources takes those that `cljfmt --check .` would.
- id: cljfmt
  name: cljfmt
  description: Formats Clojure, ClojureScript and EDN files.
  entry: cljfmt --write --only-sources
  language: node
  require_serial: true
- id: cljfmt-check
  name: cljfmt (check)
  description: Fails, with a diff, if a Clojure, ClojureScript or EDN file is not formatted.
  entry: cljfmt --check --diff --only-sources
  language: node
  require_serial: true
