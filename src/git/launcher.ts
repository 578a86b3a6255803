import { paths } from "../files/paths";

/** How to start this copy of cljfmt: paths to try in turn. */
export interface Launcher {
  readonly programs: readonly string[];
  /** What runs the program, unless it is an executable of its own. */
  readonly interpreters: readonly string[];
}

/**
 * Set by a hook or a merge driver that was installed beside a config. It is no flag, since either may come to run
 * another version, which would refuse one that it doesn't know.
 */
export const NEEDS_CONFIG = "CLJFMT_NEEDS_CONFIG";

const shellQuoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/**
 * Shell that puts the command in `"$@"`. It prefers the copy that wrote it: the `cljfmt` on the PATH
 * may be another tool of that name, and a desktop client may have no Node on its PATH.
 */
export const START = `first() { for file; do [ -f "$file" ] && printf %s "$file" && return; done; }
program=$(programs)
if [ -z "$program" ]; then set -- cljfmt
elif [ -z "$needs_node" ]; then set -- "$program"
else set -- "$(nodes || echo node)" "$program"; fi
`;

/** The lines that differ from one installation to the next, which `START` reads. */
export function launchLines({ programs, interpreters }: Launcher, needsConfig: boolean): string {
  const firstOf = (files: readonly string[]): string =>
    `{ first ${files.map((file) => shellQuoted(paths.withSlashes(file))).join(" ")}; }`;
  return `programs() ${firstOf(programs)}
nodes() ${firstOf(interpreters)}
needs_node=${interpreters.length > 0 ? "yes" : ""}
${needsConfig ? `export ${NEEDS_CONFIG}=yes\n` : ""}`;
}
