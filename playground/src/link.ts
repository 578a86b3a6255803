/** What a link holds: JSON, deflated, in URL-safe Base64. */
export interface State {
  readonly source: string;
  readonly config: string;
  readonly diff: boolean;
}

/** Browsers and trackers cut longer links short. */
const LONGEST_FRAGMENT = 100_000;
/** A short fragment can inflate to a thousand times its size. */
const LARGEST_STATE = 2_000_000;

const TOO_LARGE = "too large";

/** Nothing if the state is too large for a link. */
export async function toFragment(state: State): Promise<string | undefined> {
  if (state.source.length + state.config.length > LARGEST_STATE) return undefined;
  const json = new Blob([JSON.stringify(state)]);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  if (json.size > LARGEST_STATE || (packed.byteLength * 4) / 3 > LONGEST_FRAGMENT) return undefined;
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The state, or what is wrong with the link. */
export async function fromFragment(
  fragment: string,
): Promise<State | "damaged" | typeof TOO_LARGE> {
  if (fragment.length > LONGEST_FRAGMENT) return TOO_LARGE;
  try {
    const json = await inflate(atob(fragment.replaceAll("-", "+").replaceAll("_", "/")));
    if (json === undefined) return TOO_LARGE;
    const { source, config, diff } = JSON.parse(json) as Partial<Record<keyof State, unknown>>;
    return typeof source === "string" && typeof config === "string"
      ? { source, config, diff: diff === true }
      : "damaged";
  } catch {
    return "damaged";
  }
}

async function inflate(binary: string): Promise<string | undefined> {
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const reader = packed
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let text = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += chunk.value;
    if (text.length > LARGEST_STATE) return undefined;
  }
  return text;
}
