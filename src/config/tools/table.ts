import { cljfmt } from "./cljfmt";
import { cljstyle } from "./cljstyle";
import { clojureLsp } from "./clojure-lsp";
import { leiningen } from "./leiningen";
import { standardClj } from "./standard-clj";
import type { Tool } from "./tool";
import { zprint } from "./zprint";

/** Where one folder has settings for several, the earlier is the likelier to be in use. */
export const TOOLS: readonly Tool[] = [
  cljfmt,
  leiningen,
  clojureLsp,
  cljstyle,
  zprint,
  standardClj,
];
