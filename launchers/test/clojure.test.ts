// CLOJURE_CLI names the folder that the Clojure CLI is installed in.
import { execSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MESSY, ROOT, TIDY } from "../../test/support/project";
import { fromManual, newUser, releaseFile, serve, VERSION } from "./stand-ins";

const CLI = process.env.CLOJURE_CLI;

/** A user with the manual's alias, whose git dependency is a copy of what the launcher needs. */
async function withAlias(answer = releaseFile) {
  if (!CLI) throw new Error("set CLOJURE_CLI to the folder that the Clojure CLI is installed in");
  const server = await serve(answer);
  const user = newUser(
    {},
    { CLJFMT_RELEASES_URL: server.origin, PATH: `${CLI}/bin:${process.env.PATH}` },
  );
  const { stdout: sha } = await user.run(`mkdir -p ../repository/launchers && cd ../repository &&
    cp -r "${ROOT}/launchers/clojure" launchers && cp "${ROOT}/package.json" . && git init -q && git add . &&
    git -c user.name=Test -c user.email=test@example.invalid commit -qm release && git tag v${VERSION} && git rev-parse HEAD`);
  // Clojure itself comes from the CLI's own jar, so that Maven is not asked.
  const jar = String(execSync(`find "${CLI}" -name 'clojure-tools-*.jar'`)).split("\n")[0];
  const alias = fromManual("The Clojure CLI", "clojure")
    .replace(/:git\/url "[^"]*"/, `:git/url "file://${user.path("../repository")}"`)
    .replace("vVERSION", `v${VERSION}`)
    .replace("SHA", sha.trim());
  const clojure = `{org.clojure/clojure {:local/root "${jar}"}}`;
  user.write(
    "deps.edn",
    alias
      .replace("{", `{:deps ${clojure}\n`)
      .replace(":replace-deps", `:override-deps ${clojure} :replace-deps`),
  );
  // The JVM doesn't take its home folder from HOME.
  const cljfmt = (args = "", input = "") =>
    user.run(`GITLIBS=~/.gitlibs CLJ_CONFIG=~/.clojure clojure -M:fmt ${args}`, input);
  return { ...user, ...server, cljfmt, cache: user.path("../.cache") };
}

test("it downloads once, and passes on arguments, standard input and the exit code", async () => {
  const { cljfmt, requests, read } = await withAlias();
  expect(await cljfmt("", MESSY)).toMatchObject({ status: 0, stdout: TIDY });
  expect(await cljfmt("--check a.clj")).toMatchObject({ status: 1, stdout: "a.clj\n" });
  await cljfmt("-w .");
  expect([read("a.clj"), requests.length]).toEqual([TIDY, 2]);
});

test("two first runs at once both work, and leave one file", async () => {
  const { cljfmt, cache, run } = await withAlias();
  await run("GITLIBS=~/.gitlibs CLJ_CONFIG=~/.clojure clojure -P -M:fmt");
  const runs = await Promise.all([cljfmt("a.clj"), cljfmt("a.clj")]);
  expect(runs).toMatchObject([0, 0].map((status) => ({ status, stdout: TIDY })));
  expect(readdirSync(join(cache, "cljfmt"), { recursive: true })).toHaveLength(2);
});

function cutOff(path, _, response) {
  const content = releaseFile(path);
  if (path.endsWith(".sha256")) return content;
  response.writeHead(200, { "content-length": content.length });
  response.write(content.subarray(0, 1000), () => response.destroy());
}

test.each([
  [
    "a wrong checksum",
    (path) => (path.endsWith(".sha256") ? Buffer.from("0".repeat(64)) : releaseFile(path)),
    "checksum",
  ],
  ["a download that is cut off", cutOff, "could not download"],
  ["a release that isn't there", () => undefined, "404"],
  [
    "no connection",
    (_, __, response) => void response.writeHead(200).destroy(),
    "could not download",
  ],
])("%s is a clear error, and leaves nothing in the cache", async (_, answer, words) => {
  const { cljfmt, cache } = await withAlias(answer);
  const { status, stderr } = await cljfmt("a.clj");
  expect([status, existsSync(cache)]).toEqual([2, false]);
  expect(stderr).toMatch(new RegExp(`^cljfmt: .*${words}.*\\n$`, "m"));
});
