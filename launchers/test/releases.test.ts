// What installs straight from a release: mise, which MISE names, and the GitHub Action.
import { expect, test } from "vitest";
import { ROOT, TIDY } from "../../test/support/project";
import { ARCHIVE, fromManual, newUser, releaseFile, serve, VERSION } from "./stand-ins";

function github(path: string, origin: string) {
  const assets = [ARCHIVE, `${ARCHIVE}.sha256`].map((name) => {
    const url = `${origin}/download/v${VERSION}/${name}`;
    return { name, url, browser_download_url: url };
  });
  const release = {
    tag_name: `v${VERSION}`,
    draft: false,
    prerelease: false,
    created_at: "2020-01-01T00:00:00Z",
    assets,
  };
  if (path.endsWith("/releases")) return [release];
  return path.endsWith(`/releases/tags/v${VERSION}`) ? release : releaseFile(path);
}

test("mise installs it by the manual's line", async () => {
  const { MISE } = process.env;
  if (!MISE) throw new Error("set MISE to the path of mise");
  const { origin } = await serve(github);
  const config = fromManual("mise", "toml").replace(
    '"VERSION"',
    `{ version = "${VERSION}", api_url = "${origin}" }`,
  );
  // All of these would ask a server on the internet.
  const offline = {
    MISE_USE_VERSIONS_HOST: "0",
    MISE_GITHUB_ATTESTATIONS: "0",
    MISE_SLSA: "0",
    MISE_DISABLE_UPDATE_WARNING: "1",
    CI: "1",
  };
  const { run, read } = newUser({ "mise.toml": config }, offline);
  const { status, stderr } = await run(
    `"${MISE}" trust && "${MISE}" install && "${MISE}" exec -- cljfmt -w .`,
  );
  expect([status, read("a.clj")], stderr).toEqual([0, TIDY]);
});

const INSTALL = "scripts/action-install.sh";

test("the Action takes the release's executable", async () => {
  const { run } = newUser({}, { CLJFMT_RELEASES_URL: (await serve(releaseFile)).origin });
  expect(await run(`bash "${ROOT}/${INSTALL}" got && got/cljfmt a.clj`)).toMatchObject({
    status: 0,
    stdout: TIDY,
  });
});

test("it stops at a wrong checksum", async () => {
  const { origin } = await serve((path) =>
    path.endsWith(".sha256") ? Buffer.from("0") : releaseFile(path),
  );
  const { run } = newUser({}, { CLJFMT_RELEASES_URL: origin });
  expect(await run(`bash "${ROOT}/${INSTALL}" got`)).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("checksum"),
  });
});

test("it builds where there is no release, under NODE_ENV=production too", async () => {
  const { origin } = await serve(() => undefined);
  const { run } = newUser(
    {},
    { ...process.env, CLJFMT_RELEASES_URL: origin, NODE_ENV: "production" },
  );
  const copy = `mkdir action && (cd "${ROOT}" && cp -r bin scripts src package.json package-lock.json tsconfig.json "$OLDPWD/action")`;
  const { stdout, stderr } = await run(`${copy} && bash action/${INSTALL} got && got/cljfmt a.clj`);
  expect(stdout, stderr).toMatch(/so it is built\n\(when a\n {2}b\)\n$/);
});
