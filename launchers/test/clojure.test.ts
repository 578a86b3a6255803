// CLOJURE_CLI names the folder that the Clojure CLI is installed in.
import { execSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SHORT_JVM_RUN } from "../../test/support/clojure";
import { MESSY, ROOT, TIDY } from "../../test/support/project";
import { fromManual, newUser, releaseFile, serve, VERSION } from "./stand-ins";

const CLI = process.env.CLOJURE_CLI;

/** Clojure itself comes from the CLI's own jar, so that Maven is not asked. */
const clojureJar = () =>
  String(execSync(`find "${CLI}" -name 'clojure-tools-*.jar'`)).split("\n")[0];

/** A user who starts the launcher with `java`, which spares the CLI's seconds of resolving an alias. */
async function withLauncher(answer = releaseFile) {
  if (!CLI) throw new Error("set CLOJURE_CLI to the folder that the Clojure CLI is installed in");
  const server = await serve(answer);
  const user = newUser(
    {},
    {
      CLJFMT_RELEASES_URL: server.origin,
      PATH: `${CLI}/bin:${process.env.PATH}`,
      CLJ_JVM_OPTS: SHORT_JVM_RUN,
      JAVA_OPTS: SHORT_JVM_RUN,
    },
  );
  const java = `java $JAVA_OPTS -cp "${ROOT}/launchers/clojure/src:${clojureJar()}"`;
  const cljfmt = (args = "", input = "", variables = "") =>
    user.run(`${variables} ${java} clojure.main -m cljfmt.launcher ${args}`, input);
  return { ...user, ...server, cljfmt, cache: user.path("../.cache") };
}

/** A user with the manual's alias, whose git dependency is a copy of what the launcher needs. */
async function withAlias() {
  const user = await withLauncher();
  const { stdout: sha } = await user.run(`mkdir -p ../repository/launchers && cd ../repository &&
    cp -r "${ROOT}/launchers/clojure" launchers && cp "${ROOT}/package.json" . && git init -q && git add . &&
    git -c user.name=Test -c user.email=test@example.invalid commit -qm release && git tag v${VERSION} && git rev-parse HEAD`);
  const alias = fromManual("The Clojure CLI", "clojure")
    .replace(/:git\/url "[^"]*"/, `:git/url "file://${user.path("../repository")}"`)
    .replace("vVERSION", `v${VERSION}`)
    .replace("SHA", sha.trim());
  const clojure = `{org.clojure/clojure {:local/root "${clojureJar()}"}}`;
  user.write(
    "deps.edn",
    alias
      .replace("{", `{:deps ${clojure}\n`)
      .replace(":replace-deps", `:override-deps ${clojure} :replace-deps`),
  );
  // The JVM doesn't take its home folder from HOME.
  const cljfmt = (args = "", input = "", variables = "") =>
    user.run(`${variables} GITLIBS=~/.gitlibs CLJ_CONFIG=~/.clojure clojure -M:fmt ${args}`, input);
  return { ...user, cljfmt };
}

test("it downloads once, and passes on arguments, standard input and the exit code", async () => {
  const { cljfmt, requests, read } = await withAlias();
  expect(await cljfmt("", MESSY)).toMatchObject({ status: 0, stdout: TIDY });
  expect(await cljfmt("--check a.clj")).toMatchObject({ status: 1, stdout: "a.clj\n" });
  await cljfmt("-w .");
  expect([read("a.clj"), requests.length]).toEqual([TIDY, 2]);
});

test("two first runs at once both work, and leave one file", async () => {
  const { cljfmt, cache } = await withLauncher();
  const runs = await Promise.all([cljfmt("a.clj"), cljfmt("a.clj")]);
  expect(runs).toMatchObject([0, 0].map((status) => ({ status, stdout: TIDY })));
  expect(readdirSync(join(cache, "cljfmt"), { recursive: true })).toHaveLength(2);
});

test("it downloads again if the executable in the cache is empty", async () => {
  const { cljfmt, run } = await withLauncher();
  await cljfmt("--version");
  await run("truncate -s 0 ~/.cache/cljfmt/*/cljfmt");
  expect(await cljfmt("--check a.clj")).toMatchObject({ status: 1, stdout: "a.clj\n" });
});

test("in the C locale, a name that isn't ASCII arrives whole", async () => {
  const { cljfmt, write } = await withAlias();
  write("é 'x'.clj", MESSY);
  expect(await cljfmt(`-l "é 'x'.clj" a.clj`, "", "LC_ALL=C")).toMatchObject({
    status: 0,
    stdout: "a.clj\né 'x'.clj\n",
  });
});

test("it downloads through the proxy, with its password, and follows a redirect", async () => {
  const { cljfmt, requests, origin } = await withLauncher();
  const proxy = await serve((url, _, response) => {
    if (response.req.headers["proxy-authorization"] !== `Basic ${btoa("me:p@ss")}`) {
      response.writeHead(407, { "proxy-authenticate": 'Basic realm="proxy"' }).end();
    } else if (!url.includes("/moved/")) {
      response.writeHead(302, { location: url.replace(origin, `${origin}/moved`) }).end();
    }
    return releaseFile(url);
  });
  const address = proxy.origin.replace("//", "//me:p%40ss@");
  expect(await cljfmt("a.clj", "", `http_proxy=${address}`)).toMatchObject({ stdout: TIDY });
  expect(requests).toEqual([]);
});

test("it passes the proxy by for a host in no_proxy, and gives no server the proxy's password", async () => {
  const { cljfmt } = await withLauncher();
  const sent = [];
  const proxy = await serve((_, __, response) => {
    sent.push(response.req.headers.authorization);
    response.writeHead(401, { "www-authenticate": 'Basic realm="server"' }).end();
  });
  const variables = `http_proxy=${proxy.origin.replace("//", "//me:secret@")}`;
  expect((await cljfmt("a.clj", "", variables)).stderr).toContain("401");
  expect(
    await cljfmt("a.clj", "", `${variables} no_proxy=example.invalid,127.0.0.1`),
  ).toMatchObject({
    stdout: TIDY,
  });
  expect(sent).toEqual([undefined]);
});

test("for a hook that is committed, --install-hook names the project's alias", async () => {
  const { cljfmt, run, write } = await withAlias();
  write("hooks/pre-commit", "#!/bin/sh\n");
  await run("git init -q; git add hooks; git config core.hooksPath hooks");
  expect((await cljfmt("--install-hook")).stdout).toBe(
    "clojure -M:fmt --staged --write || exit $?\n",
  );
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
  const { cljfmt, cache } = await withLauncher(answer);
  const { status, stderr } = await cljfmt("a.clj");
  expect([status, existsSync(cache)]).toEqual([2, false]);
  expect(stderr).toMatch(new RegExp(`^cljfmt: .*${words}.*\\n$`, "m"));
});
