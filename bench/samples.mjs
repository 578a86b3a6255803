/** Unindented code of about `lines` lines. */
export function codeSample(lines) {
  const definition = (n) => `(defn handle-${n}
"Answers request ${n}."
[{:keys [params session] :as request}]
(let [user (get-in session [:user :id])
items (->> (:items params)
(filter :visible?)
(map #(assoc % :owner user)))]
(if (seq items) {:status 200 :body items} {:status 404}))) ; checked

`;
  const header = "(ns sample.core\n(:require [clojure.string :as str]\n[clojure.set :as set]))\n\n";
  return header + Array.from({ length: Math.round(lines / 9) }, (_, n) => definition(n)).join("");
}

/** One EDN vector of about `bytes` bytes, with `separator` between its records. */
export function dataSample(bytes, separator) {
  const record = (n) => `{:id ${n}, :name "user ${n}" :tags #{:a :b} :point [${n % 97} ${n % 89}]}`;
  const count = Math.floor(bytes / (record(Math.floor(bytes / 70)).length + separator.length));
  return `[${Array.from({ length: count }, (_, n) => record(n)).join(separator)}]\n`;
}
