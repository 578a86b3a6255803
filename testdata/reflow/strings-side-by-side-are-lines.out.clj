(str "Usage: " name "\n"
     "  --all"
     "  --quiet\n"
     (more-options spec))
