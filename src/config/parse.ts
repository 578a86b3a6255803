import { readValues, type Value, valueAt } from "../core/syntax/edn";
import { InvalidValue } from "./decoders";
import { readJson } from "./json";

export const PACKAGE_KEY = "cljfmt";

export const isPackageJson = (path: string): boolean => /(?:^|[/\\])package\.json$/.test(path);

export const isJson = (path: string): boolean => /\.json$/i.test(path);

/** The value that a config file holds. Nothing for an empty one, or a `package.json` without our key. */
export function parseConfig(path: string, source: string): Value | undefined {
  if (isPackageJson(path)) {
    // Someone else's broken package.json is no reason to stop.
    return source.includes(`"${PACKAGE_KEY}"`) ? valueAt(readJson(source), PACKAGE_KEY) : undefined;
  }
  if (isJson(path)) return readJson(source);
  const values = readValues(source);
  if (values.length > 1) {
    throw new InvalidValue(values[1], "a config is a single map, but more follows it");
  }
  return values.at(0);
}
