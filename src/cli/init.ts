// The entry of a part of its own, which no other command loads.
import { extname } from "node:path";
import { configOf } from "../config/entries";
import { isRuleTable } from "../config/written-setting";
import { decode, encode } from "../files/encoding";
import { Failure } from "../files/failure";
import { borrowFile } from "../files/read";
import { createFile, replaceFile } from "../files/safe-write";
import { asJson, extendConfig } from "../init/extend";
import { type Change, type Findings, investigate } from "../init/init";
import { keyLines, renderConfig } from "../init/render";
import { ExitCode, Report } from "./report";
import type { Request } from "./request";
import { deferSignals, takeSignals } from "./signals";

export async function init({ flags, paths, resolving }: Request): Promise<ExitCode> {
  const report = new Report();
  const { quiet = false, ansi } = configOf(resolving.flags);
  [report.quiet, report.colour] = [quiet, ansi];
  try {
    const findings = investigate(paths, resolving, {
      step: (step) => report.showProgress(`cljfmt --init: ${step}…`),
      warn: report.warn,
    });
    const outcome = await deliver(findings, flags.diff ?? false, report);
    for (const line of summary(findings, outcome, paths)) report.say(line);
    return ExitCode.Success;
  } catch (error) {
    report.fail(Failure.from(error));
    return ExitCode.Error;
  } finally {
    report.flush();
    await takeSignals();
  }
}

type Outcome = "written" | "shown" | "unchanged" | "left";

async function deliver(
  { path, existing, added }: Findings,
  showsOnly: boolean,
  report: Report,
): Promise<Outcome> {
  if (added.length === 0) {
    if (showsOnly && existing) report.print(existing.source);
    return "unchanged";
  }
  const isJson = extname(path).toLowerCase() === ".json";
  const text = !existing
    ? renderConfig(added)
    : isJson
      ? undefined
      : extendConfig(existing.source, added);
  if (text === undefined) {
    report.print(isJson ? asJson(added) : `${keyLines(added).join("\n")}\n`);
    return "left";
  }
  if (showsOnly) {
    report.print(text);
    return "shown";
  }
  deferSignals(() => report.flush());
  if (existing) {
    const { encoding } = decode(borrowFile(path));
    await replaceFile(path, {
      before: encode(existing.source, encoding),
      after: encode(text, encoding),
      encoding,
    });
  } else createFile(path, encode(text));
  return "written";
}

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

const shownChange = ({ lines, files }: Change): string =>
  files === 0 ? "nothing" : `${counted(lines, "line")} in ${counted(files, "file")}`;

function summary(findings: Findings, outcome: Outcome, paths: readonly string[]): string[] {
  const { path, existing, added, carried, read, broken, before, after } = findings;
  const origins = [...new Set(added.map(({ origin }) => origin))].filter((origin) => origin !== "");
  const found = origins.map((origin) => {
    const own = added.filter((setting) => setting.origin === origin);
    const rules = own.filter(({ key }) => isRuleTable(key)).length;
    const others = own
      .filter(({ key }) => !isRuleTable(key))
      .map(({ key, entry, value }) => `${entry ?? `:${key}`} ${value}`);
    return `${origin}: ${[...others, ...(rules > 0 ? [counted(rules, "indent rule")] : [])].join(", ")}.`;
  });
  const standing = existing
    ? carried.map(
        (it) => `Only indent rules are taken from ${it.path}: the settings in ${path} stand.`,
      )
    : [];
  const words =
    paths.length > 0 ? paths.map((it) => (/^[\w./-]+$/.test(it) ? it : `'${it}'`)).join(" ") : ".";
  const next = after.files > 0 ? `cljfmt -w ${words}` : "cljfmt --install-hook";
  const [verdict, advice] = {
    written: [`${existing ? "Added to" : "Wrote"} ${path}.`, `Next: ${next}`],
    unchanged: [`${path} has all that was found, and was left as it is.`, `Next: ${next}`],
    shown: ["Nothing was written.", `Next: cljfmt --init${paths.length > 0 ? ` ${words}` : ""}`],
    left: [
      `${path} can't be extended safely, and was left as it is.`,
      `Next: add the above to it, then ${next}`,
    ],
  }[outcome];
  return [
    `Read ${counted(read, "file")}${broken > 0 ? `, and skipped ${counted(broken, "broken file")}` : ""}.`,
    ...found,
    ...standing,
    verdict,
    `With this config, -w changes ${shownChange(after)}; before, it changed ${shownChange(before)}.`,
    advice,
  ];
}
