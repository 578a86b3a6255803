// The forms of a family, such as `->` and `some->`, are variants of one another, which a team writes alike.
import { SPECS } from "./call";
import { GUESSES } from "./table";

export interface Family {
  readonly name: string;
  /** Its members in the table of forms. Other names may belong to it by their spelling. */
  readonly members: readonly string[];
}

/** Each family has one object, so that callers can use it as a key. */
const families = new Map<string, Family>();

export function familyOf(name: string): Family | undefined {
  const spec = SPECS.get(name) ?? GUESSES.find(([pattern]) => pattern.test(name))?.[1];
  return spec?.family === undefined ? undefined : familyNamed(spec.family);
}

function familyNamed(name: string): Family {
  const known = families.get(name);
  if (known) return known;
  const members = [...SPECS.keys()].filter((member) => SPECS.get(member)?.family === name);
  const family = { name, members };
  families.set(name, family);
  return family;
}
