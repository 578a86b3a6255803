// V8's defaults suit programs that run for minutes. Its flags change only how soon code is fast.
import { statSync } from "node:fs";
import { libraries } from "../libraries";
import { systemPath } from "../files/encoding";
import type { Task } from "./task";

/**
 * In a run of a second, the hot loops would wait in the optimiser's queue behind large
 * compilations. Less inlining gets them through about a fifth sooner.
 */
export function tuneForManyFiles(): void {
  const { setFlagsFromString } = libraries.v8();
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=300");
  // Later versions of V8 have no such flag, and would complain.
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=200000");
}

/** Below the first size the optimiser never starts; above the second, it repays its start. */
const TOO_SMALL_TO_OPTIMISE = { from: 5_000, to: 200_000 };

/** On a typical source file, the optimiser takes longer to start than the whole job does. */
export function tuneForOneInput({ path, content }: Task): void {
  const bytes = content?.length ?? statSync(systemPath(path), { throwIfNoEntry: false })?.size ?? 0;
  const { from, to } = TOO_SMALL_TO_OPTIMISE;
  if (bytes > from && bytes < to) libraries.v8().setFlagsFromString("--no-opt");
}
