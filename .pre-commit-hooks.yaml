- id: cljfmt
  name: cljfmt
  description: Formats Clojure, ClojureScript and EDN files.
  entry: cljfmt --write
  language: node
  files: \.(clj[cs]?|edn|bb)$
- id: cljfmt-check
  name: cljfmt (check)
  description: Fails, with a diff, if a Clojure, ClojureScript or EDN file is not formatted.
  entry: cljfmt --check --diff
  language: node
  files: \.(clj[cs]?|edn|bb)$
