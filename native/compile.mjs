// Runs under Bun, for build.mjs: compiles one executable, and prints the files that went into it.
import { resolve } from "node:path";
import { dropUnusedImports } from "../scripts/unused-imports.mjs";

const { outfile, target, executablePath, isAhead, ...ordering } = JSON.parse(process.argv[2]);

/** What would let the runtime run other code than ours, or reach the network. */
const REMOVED = `cli run lint fmt check install aot repl create upgrade reload bundler macros test
  inspector ffi native-addons native-code webassembly shell fetch serve sqlite sql redis s3`.split(
  /\s+/,
);

const { metafile } = await Bun.build({
  entrypoints: ["src/runtimes/native.ts", "src/runtimes/native-worker.ts"],
  plugins: [dropUnusedImports],
  files: { [resolve("src/core/syntax/int.ts")]: 'export type Int = import("bun").int32;' },
  metafile: true,
  ...(!isAhead && { bytecode: true, format: "esm" }),
  compile: {
    outfile,
    ...(target && { target, executablePath }),
    // Nothing asks for a function's text, and the executable starts sooner without it.
    ...(isAhead && { aot: true, functionSource: false, ...ordering }),
    trim: { remove: REMOVED },
    // Config is never code.
    autoloadBunfig: false,
    autoloadDotenv: false,
    autoloadTsconfig: false,
    autoloadPackageJson: false,
  },
});
console.log(JSON.stringify(Object.keys(metafile.inputs)));
