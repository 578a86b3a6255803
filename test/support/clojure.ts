import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "vitest";
import { lines, ROOT } from "./project";

/** In a run of a few seconds, the JVM's optimising compiler costs more than it saves. */
export const SHORT_JVM_RUN = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

/** Runs a Clojure script that answers each line of its input with a line of JSON. */
export function askClojure(script: string, questions: string[]) {
  const { stdout, stderr } = spawnSync("clojure", [join(ROOT, script)], {
    input: questions.map((question) => `${question}\n`).join(""),
    env: { ...process.env, JAVA_TOOL_OPTIONS: SHORT_JVM_RUN },
    maxBuffer: Infinity,
    timeout: 100_000 * Number(process.env.PROPERTY_SCALE ?? 1),
  });
  const answers = lines(String(stdout)).map((line) => JSON.parse(line));
  expect(answers.length, String(stderr)).toBe(questions.length);
  return answers;
}
