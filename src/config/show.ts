import { layoutOf } from "../core/options";
import { isTransformOn } from "../core/styles/choose";
import { showValue } from "../core/syntax/edn";
import { TRANSFORMS } from "../core/transforms/table";
import { paths } from "../files/paths";
import type { Config } from "./config";
import { type Key, KEYS } from "./keys";
import { mergedEntries } from "./merge";

/** The settings as a config file that would give the same, under a comment on their origin. */
export function showConfig(config: Config): string {
  const { path: file, choice } = config;
  const lines = KEYS.flatMap((key) => {
    const text = textOf(key, config);
    return text === undefined ? [] : `:${key.name} ${text}`;
  });
  return [
    `;; Config: ${file === undefined ? "none found" : paths.absolute(file).replace(/[\r\n]/g, "?")}`,
    `;; Style: ${choice.style}, because ${choice.reason}`,
    `{${lines.join("\n ")}}\n`,
  ].join("\n");
}

function textOf(key: Key, { options, entries, choice: { style } }: Config): string | undefined {
  if (key.field === "style") return `:${style}`;
  if (key.field === "layout") return `:${layoutOf(options)}`;
  if (key.field === "transforms") {
    const switches = TRANSFORMS.map((it) => `:${it.name} ${String(isTransformOn(options, it))}`);
    return `{${switches.join(`\n${" ".repeat(" :transforms {".length)}`)}}`;
  }
  const applies = (key.style ?? style) === style;
  const given = mergedEntries(entries).findLast((entry) => entry.key === key);
  if (given && (applies || key.topic === "command")) return showValue(given.value);
  return applies ? key.defaultText : undefined;
}
