// npm run build:packages [-- --archives FOLDER]
// Makes the packages to publish in launchers/npm/dist/: cljfmt itself, and one for each executable.
// Those are this machine's, or the ones in a folder of a release's archives.
import { execFileSync, execSync } from "node:child_process";
import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { archiveName, host, TARGETS } from "../../native/targets.mjs";

const { values } = parseArgs({ options: { archives: { type: "string" } } });
const given = values.archives && resolve(values.archives);
process.chdir(fileURLToPath(new URL("../..", import.meta.url)));

const DIST = resolve("launchers/npm/dist");
const STAGE = join(DIST, "stage");
const manifest = JSON.parse(fs.readFileSync("package.json", "utf8"));
const { name, version, license, repository } = manifest;
const packageOf = (target) => `${name}-${target.name}`;

function pack(folder, contents) {
  fs.writeFileSync(join(folder, "package.json"), `${JSON.stringify(contents, null, 2)}\n`);
  const tarball = String(execSync("npm pack --silent", { cwd: folder })).trim();
  fs.renameSync(join(folder, tarball), join(DIST, tarball));
  console.log(`launchers/npm/dist/${tarball}`);
}

function packCommand() {
  const folder = join(STAGE, name);
  for (const part of [...manifest.files, "README.md", "LICENSE"]) {
    fs.cpSync(part, join(folder, part), { recursive: true });
  }
  fs.copyFileSync("launchers/npm/launcher.js", join(folder, "bin/launcher.js"));
  pack(folder, {
    ...manifest,
    bin: { cljfmt: "bin/launcher.js" },
    scripts: undefined,
    devDependencies: undefined,
    optionalDependencies: Object.fromEntries(TARGETS.map((target) => [packageOf(target), version])),
  });
}

function packExecutable(target, archive) {
  // Only Windows' own tar reads a zip.
  if (target.system !== "windows") execFileSync("tar", ["-xzf", archive], { cwd: STAGE });
  else if (host.system !== "windows") execFileSync("unzip", ["-q", archive], { cwd: STAGE });
  else execFileSync(join(process.env.SystemRoot, "System32/tar"), ["-xf", archive], { cwd: STAGE });
  pack(join(STAGE, `cljfmt-${version}-${target.name}`), {
    name: packageOf(target),
    version,
    description: `The executable of ${name} for ${target.name}`,
    license,
    repository,
    os: [target.os],
    cpu: [target.cpu],
    libc: target.os === "linux" ? ["glibc"] : undefined,
    // Yarn would otherwise leave the executable in a zip.
    preferUnplugged: true,
  });
}

const run = (...args) => execFileSync(process.execPath, args, { stdio: "inherit" });
run("scripts/prepare.mjs");
if (!given) run("native/build.mjs", "--targets", "own");
fs.rmSync(DIST, { recursive: true, force: true });
packCommand();
for (const target of given ? TARGETS : [host]) {
  packExecutable(target, resolve(given ?? "native/dist", archiveName(target, version)));
}
fs.rmSync(STAGE, { recursive: true });
