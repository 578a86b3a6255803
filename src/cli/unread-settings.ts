import { OtherTools } from "../config/other-tools";
import type { Resolver } from "../config/resolver";
import type { Settings } from "../config/settings";
import type { Selector } from "../files/selection";
import type { Report } from "./report";

/** The resolver's settings. Says so, once, where there is no config of ours but another tool's. */
export function noticingUnreadSettings(resolver: Resolver, report: Report): Selector<Settings> {
  const others = new OtherTools();
  let isSaid = report.quiet;
  return (directory, holds) => {
    const settings = resolver.settingsIn(directory, holds);
    if (isSaid || !resolver.filesFor(directory, holds).isFallback) return settings;
    const unread = others.above(directory, holds).at(0);
    if (unread) {
      report.say(
        `cljfmt: the settings in ${unread.path} were not read; \`cljfmt --init\` carries them over`,
      );
      isSaid = true;
    }
    return settings;
  };
}
