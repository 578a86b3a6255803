import { Usage } from "../../namespace/usage";
import { read } from "../../syntax/reader";
import type { FileFacts } from "./transform";

/** Adds the facts that take work to find, and that few transforms ask for. */
export function factsOf(source: string, known: Omit<FileFacts, "usage" | "isData">): FileFacts {
  const { scope, page, dialect, settings } = known;
  let usage: Usage | undefined;
  let isData: boolean | undefined;
  return {
    scope,
    page,
    dialect,
    settings,
    usage: () => (usage ??= new Usage(read(source))),
    isData: () => (isData ??= dialect.listsAreData?.(source) ?? false),
  };
}
