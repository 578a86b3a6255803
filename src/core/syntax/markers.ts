/** The ways in which one formatter's users tell it to leave code alone. */
export interface Markers {
  /** Text that each of them holds, so that most files need no closer look. */
  readonly sign: string;
  /** The keyword of a discard that covers the next form. */
  readonly nextForm?: string;
  /** The keyword of a discard, before the first form, that covers the file. */
  readonly file?: string;
  /** Whether that keyword also counts anywhere in the `ns` form. */
  readonly isFileInNs?: boolean;
  /** A metadata key that covers its form. */
  readonly metadata?: string;
  /** A comment that covers the next top-level form. */
  readonly nextTopLevel?: RegExp;
  readonly regions?: RegionMarkers;
}

/** The comments that start and end a region. */
export interface RegionMarkers {
  readonly off: RegExp;
  readonly on: RegExp;
  /** Whether they count only between top-level forms. */
  readonly isTopLevel?: boolean;
}

export const OWN_MARKERS: Markers = {
  // A search is the quicker, the rarer its first letter.
  sign: "jfmt",
  nextForm: ":cljfmt/ignore",
  file: ":cljfmt/ignore-file",
  regions: { off: /^;+\s*cljfmt:\s*off(?:\s|$)/, on: /^;+\s*cljfmt:\s*on(?:\s|$)/ },
};

const zprintFormat = (value: string): RegExp =>
  new RegExp(`^;+!zprint\\s.*:format\\s+:${value}\\b`);

export const OTHER_MARKERS = {
  cljstyle: { sign: ":cljstyle/ignore", metadata: ":cljstyle/ignore" },
  "standard-clj": {
    sign: ":standard-clj/ignore",
    nextForm: ":standard-clj/ignore",
    file: ":standard-clj/ignore-file",
    isFileInNs: true,
  },
  zprint: {
    sign: ";!zprint",
    nextTopLevel: zprintFormat("skip"),
    regions: { off: zprintFormat("off"), on: zprintFormat("on"), isTopLevel: true },
  },
} satisfies Record<string, Markers>;

export type MarkerName = keyof typeof OTHER_MARKERS;

export const MARKER_NAMES = Object.keys(OTHER_MARKERS) as MarkerName[];

export const markersOf = (names: readonly MarkerName[] = []): Markers[] => [
  OWN_MARKERS,
  ...names.map((name) => OTHER_MARKERS[name]),
];
