import { Formatter } from "../core/format";
import type { Options } from "../core/options";

/** For each set of options, the formatters of code and of `.edn` files. */
const formatters = new WeakMap<Options, (Formatter | undefined)[]>();

export function formatterFor(options: Options, path: string): Formatter {
  const edn = path.endsWith(".edn");
  const known = formatters.get(options) ?? [];
  formatters.set(options, known);
  return (known[Number(edn)] ??= new Formatter({ ...options, edn }));
}
