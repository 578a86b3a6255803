/** goclj's name for its config, which it keeps in the home folder. */
export const PERSONAL_NAME = ".cljfmt";

/** In the order in which they are tried. */
export const CONFIG_NAMES = [".cljfmt.edn", "cljfmt.edn", PERSONAL_NAME, "package.json"];
