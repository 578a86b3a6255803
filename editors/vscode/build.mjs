// npm run build:vscode: makes editors/vscode/dist/cljfmt.vsix, with the formatter in it.
import { execSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licensesOf } from "../../scripts/licenses.mjs";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
if (!existsSync("node_modules/vscode-languageclient")) {
  execSync("npm ci --silent --ignore-scripts --include=dev --prefix=.", { stdio: "inherit" });
}
execSync("node ../../scripts/build.mjs", { stdio: "inherit" });

const STAGE = "dist/extension";
rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: process.cwd(),
  entryPoints: ["src/extension.ts"],
  outfile: `${STAGE}/extension.js`,
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  legalComments: "none",
});
writeFileSync(`${STAGE}/THIRD-PARTY-LICENSES.txt`, licensesOf(Object.keys(metafile.inputs)));
for (const part of ["bin", "dist/cli.js", "dist/libraries", "dist/THIRD-PARTY-LICENSES.txt"]) {
  cpSync(`../../${part}`, `${STAGE}/server/${part}`, { recursive: true });
}
cpSync("../../LICENSE", `${STAGE}/LICENSE`);
cpSync("README.md", `${STAGE}/README.md`);

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const { version, repository } = read("../../package.json");
const manifest = {
  ...read("package.json"),
  version,
  repository,
  devDependencies: undefined,
  files: ["**"],
};
writeFileSync(`${STAGE}/package.json`, JSON.stringify(manifest, null, 2));
await createRequire(import.meta.url)("@vscode/vsce").createVSIX({
  cwd: resolve(STAGE),
  packagePath: resolve("dist/cljfmt.vsix"),
  dependencies: false,
});
