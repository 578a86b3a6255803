;; For each line of input, a text in Base64, prints what Clojure's reader makes of it, as JSON:
;; where each top-level form ends and how it prints, or the error. Nothing is evaluated.
(import '(clojure.lang LispReader$Resolver)
        '(java.io BufferedReader PushbackReader StringReader)
        '(java.util Base64))

(def resolver
  (reify LispReader$Resolver
    (currentNS [_] 'here)
    (resolveClass [_ s] s)
    (resolveAlias [_ s] s)
    (resolveVar [_ s] s)))

(defn read-all [^String text]
  (let [at (atom 0)
        reader (proxy [PushbackReader] [(StringReader. "")]
                 (read []
                   (let [n (dec (swap! at inc))]
                     (if (< n (count text)) (int (.charAt text n)) -1)))
                 (unread [_] (swap! at dec)))]
    (loop [forms []]
      (let [form (read {:eof ::eof :read-cond :preserve} reader)]
        (if (= form ::eof)
          forms
          (recur (conj forms [(min @at (count text)) (pr-str form)])))))))

(defn encoded [^String text]
  (pr-str (.encodeToString (Base64/getEncoder) (.getBytes text "UTF-8"))))

(binding [*read-eval* false *suppress-read* true *reader-resolver* resolver *print-meta* true]
  (doseq [^String line (line-seq (BufferedReader. *in*))]
    (println
      (try
        (let [forms (read-all (String. (.decode (Base64/getDecoder) line) "UTF-8"))]
          (format "{\"ends\": [%s], \"forms\": %s}"
                  (apply str (interpose "," (map first forms)))
                  (encoded (apply str (interpose " " (map second forms))))))
        (catch Exception e
          (format "{\"error\": %s}" (encoded (str (.getMessage e)))))))))
