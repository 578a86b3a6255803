import { ARGUMENT_INDENTATIONS, type CommunityRule } from "./indent/community-rules";
import { GOCLJ_RULES, THREADING_KINDS } from "./indent/goclj-rules";
import { LAYOUTS, type Options, STYLES } from "./options";
import { DIALECT_NAMES } from "./syntax/dialects";
import { MARKER_NAMES } from "./syntax/markers";
import { TRANSFORM_NAMES } from "./transforms/table";

/** These are no objects, since a key may be a pattern. */
const KEYED_TABLES = [
  "layoutAs",
  "breakAfter",
  "indents",
  "extraIndents",
  "alignedForms",
  "extraAlignedForms",
  "blankLineForms",
  "extraBlankLineForms",
] as const;

/** For callers of the library, whom the types may not bind. */
export function checkOptions(options: Options): void {
  checkNames("style", [options.style], STYLES);
  checkNames("layout", [options.layout], LAYOUTS);
  checkNames("dialect", [options.dialect], DIALECT_NAMES);
  checkNames("transform", Object.keys(options.transforms ?? {}), TRANSFORM_NAMES);
  checkNames("marker", options.ignoreMarkers ?? [], MARKER_NAMES);
  checkNames("indent rule", Object.values(options.indentOverrides ?? {}), GOCLJ_RULES);
  checkNames("threading kind", Object.values(options.threadFirstOverrides ?? {}), THREADING_KINDS);
  checkNames("argument indentation", [options.functionArgumentsIndentation], ARGUMENT_INDENTATIONS);
  for (const name of KEYED_TABLES) {
    if (!(Symbol.iterator in Object(options[name] ?? []))) {
      throw new TypeError(`${name} must be an array of [key, value] pairs`);
    }
  }
  for (const [, rules] of [...(options.indents ?? []), ...(options.extraIndents ?? [])]) {
    rules.forEach(checkRule);
  }
  if ([...(options.breakAfter ?? [])].some(([, count]) => !isCount(count))) {
    throw new TypeError("a rule of breakAfter must be a whole number");
  }
  const { width = 1 } = options;
  if (!Number.isInteger(width) || width < 1) {
    throw new TypeError("width must be a positive integer");
  }
}

/** How many numbers each kind of rule can have. */
const RULE_NUMBERS = { block: [1], inner: [1, 2], default: [0, 1] };

function checkRule([kind, ...numbers]: CommunityRule): void {
  const counts = Object.hasOwn(RULE_NUMBERS, kind) ? RULE_NUMBERS[kind] : [];
  if (!counts.includes(numbers.length) || !numbers.every(isCount)) {
    throw new TypeError(`${JSON.stringify([kind, ...numbers])} is no indent rule`);
  }
}

const isCount = (value: number | undefined): boolean =>
  Number.isInteger(value) && Number(value) >= 0;

function checkNames(
  what: string,
  names: readonly (string | undefined)[],
  valid: readonly string[],
): void {
  const unknown = names.find((name) => name !== undefined && !valid.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`unknown ${what} "${unknown}"; expected one of ${valid.join(", ")}`);
  }
}
