import type { Selector } from "../files/selection";
import type { Config } from "./config";
import type { Resolver } from "./resolver";
import { cljfmt } from "./tools/cljfmt";
import { OtherTools } from "./tools/find";

/** The resolver's settings. Says so, once, where there is no config of ours but another tool's. */
export function noticingUnreadSettings(
  resolver: Resolver,
  say: (message: string) => void,
): Selector<Config> {
  const others = new OtherTools();
  let isSaid = false;
  return (directory, holds) => {
    const settings = resolver.settingsIn(directory, holds);
    if (isSaid || !resolver.filesFor(directory, holds).isFallback) return settings;
    // The resolver warns of a config that is written as code.
    const unread = others
      .above(directory, holds)
      .find(({ tool, isOnlyScope }) => tool !== cljfmt && !isOnlyScope);
    if (unread) {
      say(
        `cljfmt: the settings in ${unread.path} were not read; \`cljfmt --init\` carries them over`,
      );
      isSaid = true;
    }
    return settings;
  };
}
