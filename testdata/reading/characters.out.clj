[\a \space \newline \tab \( \) \; \" \\ \, \u000a \o7 \o377 \é \❤ \o \u]
