import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "../files/path-syntax";
import { paths } from "../files/paths";
import { type Launcher, launchLines, START } from "./launcher";
import { Repository } from "./repository";

/** What the driver calls the three versions of a file, in the folder that it gives to cljfmt. */
export const MERGE_INPUTS = ["base", "ours", "theirs"] as const;

/**
 * Git keeps only our side, with no markers, if a driver fails. So the merging is done here, by
 * `git merge-file`, and cljfmt only formats copies of the three versions: if it crashes or is gone,
 * the result is git's own. All of this stands in git's config, where no file can go missing.
 *
 * Before 2.44, git doesn't fill in the labels, and `merge-file` lacks the algorithm that git merges with.
 */
const driverScript = (
  launcher: Launcher,
  needsConfig: boolean,
): string => `${(launchLines(launcher, needsConfig) + START).replaceAll("%", "%%")}
base=%O ours=%A theirs=%B size=%L name=%P
base_label=%S our_label=%X their_label=%Y algorithm=--diff-algorithm=histogram
[ "$base_label" != %%S ] || base_label=base our_label=ours their_label=theirs algorithm=
merge() { git merge-file -q $algorithm --marker-size="$size" -L "$our_label" -L "$base_label" -L "$their_label" "$@"; }
work=$(mktemp -d) && trap 'rm -rf "$work"' EXIT &&
  cp "$base" "$work/base" && cp "$ours" "$work/ours" && cp "$theirs" "$work/theirs" &&
  "$@" --prepare-merge "$work" --stdin-filepath "./$name" < /dev/null > /dev/null || { merge "$ours" "$base" "$theirs" || exit 1; exit 0; }
merge "$work/ours" "$work/base" "$work/theirs"; conflicts=$?
# What git can merge by itself is no conflict.
if [ $conflicts != 0 ]; then merge "$ours" "$base" "$theirs" && exit 0; fi
[ $conflicts -lt 128 ] && cp "$work/ours" "$ours" && [ $conflicts = 0 ]`;

const BEGIN = "# Written by `cljfmt --install-merge-driver`, which replaces these lines.";
const END = "# End of cljfmt's lines.";

/** Sets the driver up for this clone alone. Returns the file that says which files it is for. */
export function installMergeDriver(
  launcher: Launcher,
  needsConfig: boolean,
  extensions: readonly string[],
): string {
  const repository = new Repository();
  repository.run([
    "config",
    "--local",
    "merge.cljfmt.name",
    "merges formatted versions of Clojure files",
  ]);
  repository.run(["config", "--local", "merge.cljfmt.driver", driverScript(launcher, needsConfig)]);
  const path = repository.pathOf("info/attributes");
  const old = existsSync(path) ? readFileSync(path, "utf8") : "";
  const [from, to] = [old.indexOf(BEGIN), old.indexOf(END)];
  const others = from < 0 || to < from ? old : old.slice(0, from) + old.slice(to + END.length + 1);
  // A later line wins, and this file wins over the project's. So the project's own choices are
  // repeated after ours, and what was here before comes last.
  const lines = [
    ...extensions.map((extension) => `*${extension} merge=cljfmt`),
    ...projectsMergeLines(repository),
  ];
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${[BEGIN, ...lines, END].join("\n")}\n${others}`);
  return paths.within("", path) ?? path;
}

/** What the `.gitattributes` files say about merging, with patterns that start at the root. */
function projectsMergeLines(repository: Repository): string[] {
  const listed = repository.fields([
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ]);
  const names = listed.filter(
    (name) => basename(name) === ".gitattributes" && existsSync(join(repository.root, name)),
  );
  const macros = new Map([["binary", "-merge"]]);
  return names
    .sort((a, b) => a.length - b.length)
    .flatMap((name) => {
      const folder = name
        .slice(0, -".gitattributes".length)
        .replace(/[*?[\\]/g, "\\$&")
        .replaceAll(" ", "?");
      return readFileSync(join(repository.root, name), "utf8")
        .split("\n")
        .flatMap((line) => {
          const [, quote = "", pattern = "#", attributes = ""] =
            /^\s*("?)(.+?)\1\s+(.*)/.exec(line) ?? [];
          const merge = attributes
            .split(/\s+/)
            .map((it) => macros.get(it) ?? it)
            .findLast((it) => /^-?merge(?:=|$)/.test(it));
          if (merge === undefined || pattern.startsWith("#")) return [];
          if (pattern.startsWith("[attr]")) {
            macros.set(pattern.slice("[attr]".length), merge);
            return [];
          }
          const fromRoot = pattern.includes("/") ? pattern.replace(/^\//, "") : `**/${pattern}`;
          return `${quote}/${folder}${fromRoot}${quote} ${merge}`;
        });
    });
}
