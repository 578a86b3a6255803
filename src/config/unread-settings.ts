import type { Resolver } from "../config/resolver";
import type { Settings } from "../config/settings";
import { cljfmt } from "../config/tools/cljfmt";
import { OtherTools } from "../config/tools/find";
import type { Selector } from "../files/selection";
import type { Report } from "./report";

/** The resolver's settings. Says so, once, where there is no config of ours but another tool's. */
export function noticingUnreadSettings(resolver: Resolver, report: Report): Selector<Settings> {
  const others = new OtherTools();
  let isSaid = report.quiet;
  return (directory, holds) => {
    const settings = resolver.settingsIn(directory, holds);
    if (isSaid || !resolver.filesFor(directory, holds).isFallback) return settings;
    // The resolver warns of a config that is written as code.
    const unread = others
      .above(directory, holds)
      .find(({ tool, isOnlyScope }) => tool !== cljfmt && !isOnlyScope);
    if (unread) {
      report.say(
        `cljfmt: the settings in ${unread.path} were not read; \`cljfmt --init\` carries them over`,
      );
      isSaid = true;
    }
    return settings;
  };
}
