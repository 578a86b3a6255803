// The systems that have an executable.
const SYSTEMS = { linux: "linux", darwin: "darwin", windows: "win32" };
export const TARGETS = Object.entries(SYSTEMS).flatMap(([system, os]) =>
  ["x64", "arm64"].map((cpu) => ({ name: `${system}-${cpu}`, system, os, cpu })),
);
export const host = TARGETS.find(({ os, cpu }) => os === process.platform && cpu === process.arch);

export const executableName = ({ system }, name) => (system === "windows" ? `${name}.exe` : name);

export const archiveName = ({ name, system }, version) =>
  `cljfmt-${version}-${name}.${system === "windows" ? "zip" : "tar.gz"}`;
