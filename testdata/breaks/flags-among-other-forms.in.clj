(sh "git" "log" "--format" "%H %s" "--since" "yesterday" "--author" (:name the-user))

(process ["docker" "run" "--rm" "--name" container-name "-p" "8080:80" "-v" volume image])

["-h" "--help" "Shows what each of the options does"]
