import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Ignore } from "ignore";
import { libraries } from "../libraries";
import { decode, systemPath } from "../files/encoding";
import { borrowFile } from "../files/read";

interface Layer {
  readonly rules: Ignore;
  /** The path from the `.gitignore` to the directory at hand: empty, or ending in a slash. */
  readonly prefix: string;
}

/** The `.gitignore` files that apply in one directory, the nearest first. */
export class GitIgnore {
  private constructor(private readonly layers: readonly Layer[]) {}

  /** The rules from above a directory, up to the root of its repository. */
  static above(directory: string): GitIgnore {
    const parent = dirname(directory);
    if (parent === directory || existsIn(directory, ".git")) return new GitIgnore([]);
    return GitIgnore.within(parent).descend(basename(directory));
  }

  /** Those, and the directory's own. */
  static within(directory: string): GitIgnore {
    return GitIgnore.above(directory).withOwnRules(directory, (name) => existsIn(directory, name));
  }

  /** Adds the directory's own file. A repository inside another starts afresh. */
  withOwnRules(directory: string, holds: (name: string) => boolean): GitIgnore {
    const inherited = holds(".git") ? [] : this.layers;
    if (!holds(".gitignore")) return new GitIgnore(inherited);
    return new GitIgnore([
      { rules: newRules().add(readRules(join(directory, ".gitignore"))), prefix: "" },
      ...inherited,
    ]);
  }

  /** Enters a subdirectory, even one that is ignored, as when a user names it. */
  descend(name: string): GitIgnore {
    return new GitIgnore(
      this.layers.map(({ rules, prefix }) => {
        const path = `${prefix}${name}/`;
        if (!rules.ignores(path)) return { rules, prefix: path };
        return {
          rules: newRules()
            .add(rules)
            .add(`!/${path.replace(/[\\*?[\] ]/g, "\\$&")}`),
          prefix: path,
        };
      }),
    );
  }

  ignores(name: string, isDirectory: boolean): boolean {
    for (const { rules, prefix } of this.layers) {
      const { ignored, unignored } = rules.test(prefix + name + (isDirectory ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

const existsIn = (directory: string, name: string): boolean =>
  existsSync(systemPath(join(directory, name)));

const newRules = (): Ignore => libraries.ignore()({ ignorecase: false, allowRelativePaths: true });

/** Git passes over a `.gitignore` that it can't read, and so does this. */
function readRules(path: string): string {
  try {
    return decode(borrowFile(path)).text.replace(/^\ufeff/, "");
  } catch {
    return "";
  }
}
