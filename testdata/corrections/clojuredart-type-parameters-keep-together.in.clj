(def xs ^#/(List int) [])
