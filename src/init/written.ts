// What a team has written down, which learning starts from and never overrules.
import { chooseStyle } from "../config/choose-style";
import { type Entry, keyNamed } from "../config/entries";
import type { ConfigFile } from "../config/load";
import { Settings } from "../config/settings";
import { type Setting, settingsOf } from "../config/written-setting";
import type { Carried } from "./carry-over";
import type { Source } from "./cost";
import { markerSetting } from "./learn";
import { extensionSetting, type ProjectFile } from "./project";
import { Proposal } from "./proposal";

export const ALREADY_THERE = "Already in the config";

const styleSetting = (style: string, origin: string): Setting => ({
  key: "style",
  value: `:${style}`,
  origin,
});

/** Flags win over other tools' settings, all of which are nearest to the community style. */
export function afresh(
  flags: readonly Entry[],
  carried: readonly Carried[],
  files: readonly ProjectFile[],
  sources: readonly Source[],
): Proposal {
  const shown = shownStyle(flags) ?? (carried.length > 0 ? "community" : undefined);
  const fits = ({ key }: Setting): boolean => (keyNamed(key)?.style ?? shown) === shown;
  const proposal = new Proposal(shown ? [styleSetting(shown, "")] : []).with(
    ...settingsOf(flags.toReversed(), "From the command line"),
    ...carried.flatMap(({ settings }) => settings).filter(fits),
    markerSetting(
      carried.map(({ tool }) => tool),
      sources,
    ),
  );
  return proposal.has("file-pattern") ? proposal : proposal.with(extensionSetting(files));
}

/** Other tools give an existing config only the indent rules that it lacks. */
export function toExtend({ known }: ConfigFile, carried: readonly Carried[]): Proposal {
  const shown = shownStyle(known);
  const own = new Proposal(shown ? [styleSetting(shown, ALREADY_THERE)] : []).with(
    ...settingsOf(known, ALREADY_THERE),
  );
  const rules = carried
    .flatMap(({ settings }) => settings)
    .filter(({ key, entry }) => key === "extra-indents" && !own.has("indents", entry));
  return shown === "goclj" || rules.length === 0
    ? own
    : own.with(styleSetting("community", ""), ...rules);
}

/** The style that some entries state or imply: the one that the plain command and `check` share. */
function shownStyle(entries: readonly Entry[]): string | undefined {
  const { style } = chooseStyle([], entries, undefined);
  return style === chooseStyle([], entries, "check").style ? style : undefined;
}

/** Whether a walk would take a file, were the proposal the config at `path`. */
export function takenUnder({ entries }: Proposal, path: string): (file: ProjectFile) => boolean {
  const settings = new Settings(entries, chooseStyle([], entries, undefined), path, false);
  return ({ name, absolute }) => settings.isSource(name) && !settings.excludes(absolute);
}
