(ns cljfmt.launcher
  "Runs the cljfmt executable of this checkout's version, which it downloads once.
  It uses only classes that babashka has too."
  (:require
   [clojure.java.io :as io]
   [clojure.string :as str])
  (:import
   (java.io ByteArrayOutputStream DataInputStream File IOException)
   (java.net HttpURLConnection)
   (java.nio.file CopyOption Files StandardCopyOption)
   (java.security MessageDigest)
   (java.util List)
   (java.util.zip GZIPInputStream ZipInputStream)))

(defn- fail [& words]
  (throw (ex-info (apply str words) {::failure true})))

(defn- release
  "The version and the repository's address. A git dependency is a checkout of
  the whole repository, whose package.json is the one place that has them."
  []
  (let [source (io/file (io/resource "cljfmt/launcher.clj"))
        root (nth (iterate #(.getParentFile ^File %) (.getCanonicalFile source)) 5)
        manifest (slurp (io/file root "package.json"))
        field #(second (re-find (re-pattern (str "\"" % "\": *\"([^\"]+)\"")) manifest))]
    {:version (field "version")
     :repository (field "repository")}))

(defn- platform []
  (let [os (System/getProperty "os.name")
        arch (System/getProperty "os.arch")
        system (condp #(str/starts-with? %2 %1) os
                 "Linux" "linux"
                 "Mac" "darwin"
                 "Windows" "windows"
                 nil)
        cpu ({"amd64" "x64" "x86_64" "x64" "aarch64" "arm64"} arch)]
    (if (and system cpu)
      (str system "-" cpu)
      (fail "there is no executable for " os " on " arch "; the npm package runs anywhere"))))

(defn- env [variable]
  (not-empty (System/getenv variable)))

(defn- read-all ^bytes [in]
  (let [out (ByteArrayOutputStream.)]
    (io/copy in out)
    (.toByteArray out)))

(defn- download ^bytes [url]
  (try
    (let [connection (doto (.openConnection (io/as-url url))
                       (.setConnectTimeout 30000)
                       (.setReadTimeout 60000))
          status (if (instance? HttpURLConnection connection)
                   (.getResponseCode ^HttpURLConnection connection)
                   200)]
      (when (not= status 200)
        (fail "could not download " url ": the server answered " status))
      (with-open [in (.getInputStream connection)]
        (let [content (read-all in)]
          (when (< (alength content) (.getContentLengthLong connection))
            (fail "could not download " url ": it was cut off"))
          content)))
    (catch IOException e
      (fail "could not download " url ": " e))))

(defn- sha-256 [^bytes content]
  (->> (.digest (MessageDigest/getInstance "SHA-256") content)
       (map #(format "%02x" (bit-and % 0xff)))
       str/join))

(defn- download-checked [url]
  (let [expected (re-find #"^\S*" (String. (download (str url ".sha256")) "UTF-8"))
        archive (download url)]
    (when-not (= (str/lower-case expected) (sha-256 archive))
      (fail "the checksum of " url " is wrong, so it was not kept"))
    archive))

(defn- executable-name? [entry]
  (re-find #"(?:^|/)cljfmt(?:\.exe)?$" entry))

(defn- from-tar
  "Each entry is a header of 512 bytes, and then its content in blocks of that size."
  [archive]
  (with-open [in (DataInputStream. (GZIPInputStream. (io/input-stream archive)))]
    (let [take-bytes (fn [n]
                       (let [content (byte-array n)]
                         (.readFully in content)
                         content))]
      (loop []
        (let [header (String. ^bytes (take-bytes 512) "ISO-8859-1")
              entry (re-find #"^[^\x00]*" (subs header 0 100))]
          (when (seq entry)
            (let [size (Long/parseLong (re-find #"[0-7]+" (subs header 124 136)) 8)
                  content (take-bytes size)]
              (take-bytes (mod (- size) 512))
              (if (and (= \0 (nth header 156)) (executable-name? entry))
                content
                (recur)))))))))

(defn- from-zip [archive]
  (with-open [in (ZipInputStream. (io/input-stream archive))]
    (loop []
      (when-let [entry (.getNextEntry in)]
        (if (executable-name? (.getName entry))
          (read-all in)
          (recur))))))

(defn- install!
  "The file appears whole or not at all, so two first runs at once are safe."
  [^File executable content]
  (io/make-parents executable)
  (let [temporary (File/createTempFile "cljfmt" ".tmp" (.getParentFile executable))]
    (try
      (io/copy content temporary)
      (.setExecutable temporary true false)
      (Files/move (.toPath temporary)
                  (.toPath executable)
                  (into-array CopyOption [StandardCopyOption/ATOMIC_MOVE]))
      (catch IOException e
        ;; Windows can't replace the file that the other run has started.
        (when-not (.exists executable)
          (throw e)))
      (finally
        (.delete temporary)))))

(defn executable
  "The path of the executable. The first call downloads it."
  []
  (let [{:keys [version repository]} (release)
        target (str "cljfmt-" version "-" (platform))
        windows? (str/includes? target "-windows-")
        cache (or (env "XDG_CACHE_HOME")
                  (io/file (or (env "HOME") (System/getProperty "user.home")) ".cache"))
        file (io/file cache "cljfmt" target (if windows? "cljfmt.exe" "cljfmt"))]
    (when-not (.exists file)
      (let [releases (or (env "CLJFMT_RELEASES_URL") (str repository "/releases/download"))
            url (str (str/replace releases #"/+$" "") "/v" version "/" target (if windows? ".zip" ".tar.gz"))
            archive (download-checked url)]
        (install! file (or (if windows? (from-zip archive) (from-tar archive))
                           (fail url " holds no executable")))))
    (.getAbsolutePath file)))

(defn run
  "Runs cljfmt with this process's standard input and output, and gives its exit code."
  [args]
  (try
    (let [^List command (into [(executable)] args)
          process (.start (.inheritIO (ProcessBuilder. command)))]
      (.addShutdownHook (Runtime/getRuntime) (Thread. #(.destroy process)))
      (.waitFor process))
    (catch Exception e
      (binding [*out* *err*]
        (println "cljfmt:" (if (::failure (ex-data e)) (.getMessage e) (str e))))
      2)))

(defn -main [& args]
  (System/exit (run args)))
