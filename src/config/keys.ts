import { ARGUMENT_INDENTATIONS } from "../core/indent/community-rules";
import { GOCLJ_RULES, THREADING_KINDS } from "../core/indent/goclj-rules";
import {
  COMMUNITY_SWITCH_NAMES,
  COMMUNITY_SWITCHES,
  LAYOUTS,
  type Options,
  type StyleName,
  STYLES,
} from "../core/options";
import { MARKER_NAMES } from "../core/syntax/markers";
import { TRANSFORM_NAMES } from "../core/transforms/table";
import * as is from "./decoders";
import { requiredVersion } from "./required-version";
import {
  breakTable,
  formTable,
  head,
  indentTable,
  keyOrder,
  layoutTable,
  overrides,
  pattern,
} from "./tables";

/** All that a config file or the flags can say. */
export interface ConfigOptions extends Options {
  readonly requiredVersion?: string;
  /** The config that this one adds to, from this one's folder. */
  readonly extends?: string;
  readonly extensions?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** A git revision. Only what has changed since then is formatted. */
  readonly since?: string;
  readonly paths?: readonly string[];
  readonly filePattern?: RegExp;
  readonly projectRoot?: string;
  readonly ansi?: boolean;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
  readonly parallel?: boolean;
  readonly legacyMergeIndents?: boolean;
  /** Stands for each key that only an editor or a plugin reads. */
  readonly foreign?: undefined;
}

export interface Key {
  /** Without its colon. */
  readonly name: string;
  readonly field: keyof ConfigOptions;
  readonly decode: is.Decoder<ConfigOptions[keyof ConfigOptions]>;
  /** The style that a config shows by using it. */
  readonly style?: StyleName;
  /** Whether it is about indentation, other formatting, or running the command. */
  readonly topic: "indentation" | "formatting" | "command";
  /** As EDN, where there is one worth printing. */
  readonly defaultText?: string;
}

export const DEFAULT_EXTENSIONS = [".clj", ".cljs", ".cljc", ".edn", ".bb"];
export const DEFAULT_PATHS = ["src", "test", "project.clj"];
export const DEFAULT_FILE_PATTERN = /\.(?:clj[csx]?|bb)$/;

const kebabCase = (field: string): string =>
  field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The name of the flag that sets a key, without its dashes. */
export const flagOf = ({ field }: Key): string => kebabCase(field);

export const switchKeyName = (field: keyof ConfigOptions): string => `${kebabCase(field)}?`;

/** Makes keys of one style and topic. A key's name is its field's, with `?` for a boolean. */
function keysOf(style: StyleName | undefined, topic: Key["topic"]) {
  return <F extends keyof ConfigOptions>(
    field: F,
    decode: is.Decoder<ConfigOptions[F]>,
    defaultText?: string,
  ): Key => {
    const name = (decode as unknown) === is.boolean ? switchKeyName(field) : kebabCase(field);
    return { name, field, decode, style, topic, defaultText };
  };
}

const shared = keysOf(undefined, "formatting");
const gocljIndentation = keysOf("goclj", "indentation");
const communityIndentation = keysOf("community", "indentation");
const community = keysOf("community", "formatting");
const command = keysOf("community", "command");

const extension: is.Decoder<string> = (value) => is.string(value).replace(/^\.?/, ".");
const namespaceMap = is.recordOf(is.symbolOrString, is.symbolOrString);
const showStrings = (texts: readonly string[]): string => `["${texts.join('" "')}"]`;

export const COMMUNITY_SWITCH_KEYS = COMMUNITY_SWITCH_NAMES.map((field) =>
  community(field, is.boolean, String(COMMUNITY_SWITCHES[field])),
);

export const KEYS: readonly Key[] = [
  shared("requiredVersion", requiredVersion),
  shared("extends", is.string),
  shared("style", is.oneOf("style", STYLES)),
  shared("layout", is.oneOf("layout", LAYOUTS)),
  shared("width", is.integerFrom(1), "80"),
  shared("layoutAs", layoutTable, "{}"),
  shared("breakAfter", breakTable, "{}"),
  shared("asWritten", is.listOf(head), "[]"),
  shared("include", is.listOf(is.string), "nil"),
  shared("extensions", is.listOf(extension), showStrings(DEFAULT_EXTENSIONS)),
  shared("exclude", is.listOf(is.string), "[]"),
  shared("since", is.string, "nil"),
  shared("ignoreMarkers", is.listOf(is.oneOf("marker", MARKER_NAMES)), "[]"),
  shared("transforms", is.recordOf(is.oneOf("transform", TRANSFORM_NAMES), is.boolean)),
  shared("keyOrder", keyOrder, "[]"),

  gocljIndentation("indentOverrides", overrides(is.oneOf("rule", GOCLJ_RULES)), "[]"),
  gocljIndentation(
    "threadFirstOverrides",
    overrides(is.oneOf("threading kind", THREADING_KINDS)),
    "[]",
  ),

  ...COMMUNITY_SWITCH_KEYS,
  communityIndentation(
    "functionArgumentsIndentation",
    is.oneOf("indentation", ARGUMENT_INDENTATIONS),
    ":community",
  ),
  communityIndentation("indents", indentTable),
  communityIndentation("extraIndents", indentTable, "{}"),
  { ...communityIndentation("legacyMergeIndents", is.boolean), name: "legacy/merge-indents?" },
  community("maxColumnAlignmentGap", is.integerFrom(0), "nil"),
  community("alignedForms", formTable),
  community("extraAlignedForms", formTable, "{}"),
  community("blankLineForms", formTable),
  community("extraBlankLineForms", formTable, "{}"),
  community("aliasMap", namespaceMap, "{}"),
  community("referMap", namespaceMap, "{}"),

  command("paths", is.listOf(is.string), showStrings(DEFAULT_PATHS)),
  command("filePattern", pattern),
  command("projectRoot", is.string),
  command("ansi", is.boolean),
  command("quiet", is.boolean),
  command("verbose", is.boolean),
  command("parallel", is.boolean),
];

/** Editors and plugins keep these in the community style's file. They show the style, and no more. */
export const FOREIGN_KEYS: readonly Key[] = [
  "align-associative?",
  "load-config-file?",
  "read-clj-config-files?",
  "test-code",
].map((name) => ({ ...command("foreign", () => undefined), name }));
