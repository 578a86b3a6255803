import { layoutOf } from "../core/options";
import { isTransformOn } from "../core/styles/choose";
import { showValue } from "../core/syntax/edn";
import { TRANSFORMS } from "../core/transforms/table";
import { paths } from "../files/paths";
import type { Config } from "./config";
import { type Key, KEYS } from "./keys";

/** The settings as a config file that would give the same, under a comment on their origin. */
export function showSettings(settings: Config): string {
  const { file, choice } = settings;
  const lines = KEYS.flatMap((key) => {
    const text = textOf(key, settings);
    return text === undefined ? [] : `:${key.name} ${text}`;
  });
  return [
    `;; Config: ${file === undefined ? "none found" : paths.absolute(file).replace(/[\r\n]/g, "?")}`,
    `;; Style: ${choice.style}, because ${choice.reason}`,
    `{${lines.join("\n ")}}\n`,
  ].join("\n");
}

function textOf(key: Key, { config, entries, choice: { style } }: Config): string | undefined {
  if (key.field === "style") return `:${style}`;
  if (key.field === "layout") return `:${layoutOf(config)}`;
  if (key.field === "transforms") {
    const switches = TRANSFORMS.map((it) => `:${it.name} ${String(isTransformOn(config, it))}`);
    return `{${switches.join(`\n${" ".repeat(" :transforms {".length)}`)}}`;
  }
  const applies = (key.style ?? style) === style;
  const given = entries.findLast((entry) => entry.key === key);
  if (given && (applies || key.topic === "command")) return showValue(given.value);
  return applies ? key.defaultText : undefined;
}
