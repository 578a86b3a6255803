import { libraries } from "../libraries";

/**
 * V8 optimises for programs that run for minutes: in a run of a second, the hot loops would wait
 * in its queue behind large compilations. Less inlining gets them through about a fifth sooner.
 */
export function tuneCompiler(): void {
  const { setFlagsFromString } = libraries.v8();
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=300");
  // Later versions of V8 have no such flag, and would complain.
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=200000");
}
