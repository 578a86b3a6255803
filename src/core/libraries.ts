/* eslint-disable @typescript-eslint/no-require-imports */
import type * as diff from "diff";

/** Loading it costs as much as formatting a large file, so it waits for its first use. */
export const libraries = { diff: () => require("diff") as typeof diff };
