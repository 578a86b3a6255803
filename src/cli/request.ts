import type { Command } from "commander";
import { InvalidValue } from "../config/decoders";
import { type Entry, entryOf } from "../config/entries";
import { flagOf, type Key, KEYS } from "../config/keys";
import type { ResolverOptions } from "../config/resolver";
import type { Value } from "../core/syntax/edn";
import { Failure } from "../files/failure";
import type { Flags } from "./flags";
import { type Manner, PLAIN } from "./manner";
import { COMMANDS } from "./subcommands";

/** What the command line asks for. */
export interface Request {
  readonly manner: Manner;
  readonly flags: Flags;
  readonly paths: readonly string[];
  readonly resolving: ResolverOptions;
}

export function parseRequest(program: Command, args: readonly string[]): Request {
  // Heard one by one, since the last word on a transform wins.
  const switches: Entry[] = [];
  for (const [flag, value] of [
    ["enable-transform", true],
    ["disable-transform", false],
  ] as const) {
    program.on(`option:${flag}`, (text: string) => {
      const pair = [
        { type: "string", text, offset: 0 },
        { type: "boolean", value, offset: 0 },
      ] as const;
      const keys = KEYS.filter(({ field }) => field === "transforms");
      switches.push(
        ...keys.map((key) => flagEntry(flag, key, { type: "map", entries: [pair], offset: 0 })),
      );
    });
  }
  program.parse(args, { from: "user" });

  const given = program.opts<Partial<Record<string, string | boolean>>>();
  const entries = KEYS.flatMap((key) => {
    const value = given[key.field];
    return value === undefined || key.field === "exclude"
      ? []
      : flagEntry(flagOf(key), key, asValue(key, value));
  });
  const flags = program.opts<Flags>();
  const command = (["check", "fix"] as const).find((name) => name === program.args[0]);
  return {
    manner: command ? COMMANDS[command] : PLAIN,
    flags,
    paths: program.args.slice(command ? 1 : 0),
    resolving: {
      flags: [...entries, ...switches],
      excluded: flags.exclude,
      command,
      configPath: flags.config,
      readsCljFiles: flags.readCljConfigFiles,
    },
  };
}

/** A flag's value, as it would be written in a config. */
function asValue({ field }: Key, value: string | boolean): Value {
  const offset = 0;
  if (field === "since" && value === false) return { type: "nil", offset };
  if (typeof value === "boolean") return { type: "boolean", value, offset };
  if (field === "since" || field === "filePattern" || field === "projectRoot") {
    return { type: "string", text: value, offset };
  }
  if (/^-?\d+$/.test(value)) return { type: "number", value: Number(value), offset };
  return { type: "keyword", text: value.replace(/^:/, ""), offset };
}

function flagEntry(flag: string, key: Key, value: Value): Entry {
  try {
    return entryOf(key, value);
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    throw Failure.of(`--${flag}: ${error.message.replaceAll(" :", " ")}`);
  }
}
