// npm run build:native [-- --targets all|own|NAME,…]
// Without --targets, this script compiles native/dist/cljfmt for this machine. With it, the script
// makes an archive for each target, and compiles native/dist/cljfmt only if one of them is this
// machine's, which `own` stands for.
import { execFileSync, execSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { licensesOf } from "../scripts/licenses.mjs";
import { recordOrder } from "./order.mjs";
import { archiveName, executableName, host, TARGETS } from "./targets.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const DIST = "native/dist";
const WORK = "native/node_modules/.cache";

const { targets: wanted } = parseArgs({ options: { targets: { type: "string" } } }).values;
const named = (name) => (name === "own" ? host : TARGETS.find((target) => target.name === name));
const targets = wanted === "all" ? TARGETS : (wanted?.split(",").map(named) ?? []);
if (!host || targets.includes(undefined)) {
  console.error(
    `The targets, and the machines that can build them, are ${TARGETS.map(({ name }) => name).join(", ")}.`,
  );
  process.exit(2);
}

const OWN = join(DIST, executableName(host, "cljfmt"));

/** Bun for a target, as the lock file pins it. No install script runs. */
function runtimeFor(target) {
  const { name, system, os, cpu } = target;
  const lock = fs.readFileSync("native/package-lock.json");
  const folder = join(WORK, `${name}-${sha256(lock).slice(0, 8)}`);
  const bundled = `@oven/bun-${system}-${cpu === "arm64" ? "aarch64" : cpu}`;
  const path = resolve(folder, "node_modules", bundled, "bin", executableName(target, "bun"));
  if (fs.existsSync(path)) return path;
  fs.mkdirSync(folder, { recursive: true });
  for (const file of ["package.json", "package-lock.json"])
    fs.copyFileSync(join("native", file), join(folder, file));
  execSync(`npm ci --silent --ignore-scripts --include=dev --prefix=. --os=${os} --cpu=${cpu}`, {
    cwd: folder,
    stdio: "inherit",
  });
  return path;
}

/** Returns the files that went into the executable. */
function compile(options) {
  const args = ["native/compile.mjs", JSON.stringify(options)];
  return JSON.parse(execFileSync(runtimeFor(host), args, { encoding: "utf8", stdio: "pipe" }));
}

/** Bun compiles ahead of time only for the machine that it runs on. */
function compileFor(target, outfile) {
  if (target === host) {
    const aotOrder = recordOrder(compile, resolve(WORK));
    return { inputs: compile({ outfile, aotOrder, isAhead: true }), how: "ahead of time" };
  }
  const cross = { target: `bun-${target.name}`, executablePath: runtimeFor(target) };
  return { inputs: compile({ outfile, ...cross }), how: "to bytecode" };
}

function buildOwn() {
  const built = compileFor(host, OWN);
  console.log(`${OWN}: compiled ${built.how}`);
  return built;
}

function archive(target) {
  const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  const name = `cljfmt-${version}-${target.name}`;
  const folder = join(WORK, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const program = join(folder, executableName(target, "cljfmt"));
  const { inputs, how } = target === host ? buildOwn() : compileFor(target, program);
  if (target === host) fs.copyFileSync(OWN, program);
  fs.copyFileSync("LICENSE", join(folder, "LICENSE"));
  fs.writeFileSync(join(folder, "THIRD-PARTY-LICENSES.txt"), licensesOf(inputs));
  fs.cpSync("native/runtime-licenses", join(folder, "runtime-licenses"), { recursive: true });

  const file = resolve(DIST, archiveName(target, version));
  fs.rmSync(file, { force: true });
  if (target.system !== "windows") execFileSync("tar", ["-czf", file, name], { cwd: WORK });
  else if (host.system !== "windows") execFileSync("zip", ["-qr", file, name], { cwd: WORK });
  // Git's tar may come first on the PATH, and can't write a zip.
  else
    execFileSync(join(process.env.SystemRoot, "System32/tar"), ["-acf", file, name], { cwd: WORK });
  fs.writeFileSync(`${file}.sha256`, `${sha256(fs.readFileSync(file))}  ${basename(file)}\n`);
  fs.rmSync(folder, { recursive: true });
  console.log(`${join(DIST, basename(file))}: compiled ${how}`);
}

function sha256(bytes) {
  return createHash("sha256").update(bytes).digest("hex");
}

fs.mkdirSync(DIST, { recursive: true });
if (targets.length === 0) buildOwn();
for (const target of targets) archive(target);
