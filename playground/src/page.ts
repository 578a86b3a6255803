// The page: ties the editors, the controls, the worker and the link together.
import { interpret } from "../../src/config/problems";
import { DEFAULT_WIDTH } from "../../src/core/options";
import { Controls } from "./controls";
import { InputEditor, ResultView } from "./editors";
import { Engine } from "./engine";
import { fromFragment, type State, toFragment } from "./link";
import { CONFIG_NAME, withChange } from "./settings";
import { addPalette } from "./theme";

/** Each with its title. */
declare const EXAMPLES: readonly (readonly [string, string])[];

const FIRST_STATE: State = { source: EXAMPLES[0][1], config: "{}\n", diff: false };
const HOW_TO_EXPLAIN = "Click a line to see why it is indented so.";
/** Browsers limit how often a page may change its address. */
const SAVE_AFTER_MS = 300;
const COPIED_FOR_MS = 1500;

function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no #${id}`);
  return found;
}

const part = (id: string): HTMLElement => byId(id, HTMLElement);

addPalette();
const engine = new Engine();
const diff = byId("diff", HTMLInputElement);
const source = new InputEditor(part("source"), part("source-problem"), "Source", changed);
const config = new InputEditor(part("config"), part("config-problem"), "Config", changed);
const result = new ResultView(part("result"), (line) => {
  engine.run({ task: "explain", source: result.text, config: config.text, line }, ({ text }) => {
    part("explanation").textContent = text ?? HOW_TO_EXPLAIN;
  });
});
const examples = byId("examples", HTMLSelectElement);
examples.append(...EXAMPLES.map(([title]) => new Option(title)));
const controls: Controls = new Controls(byId("controls", HTMLFieldSetElement), (change) => {
  config.text = withChange(config.text, change, controls.stateUnder);
});

let isRefreshDue = false;
let saving: number | undefined;
/** Counts the refreshes, so that the answer to an earlier one is dropped. */
let revision = 0;

/** An editor can't be updated from its own listener, so this waits until that is over. */
function changed(): void {
  if (isRefreshDue) return;
  isRefreshDue = true;
  queueMicrotask(refresh);
}

function refresh(): void {
  isRefreshDue = false;
  const asked = ++revision;
  const state = currentState();
  const { config: read, marks } = interpret(CONFIG_NAME, state.config);
  const options = read?.options;
  examples.selectedIndex = 1 + EXAMPLES.findIndex(([, text]) => text === state.source);
  part("explanation").textContent = HOW_TO_EXPLAIN;
  config.mark(marks);
  controls.show(options);
  clearTimeout(saving);
  saving = window.setTimeout(() => void save(), SAVE_AFTER_MS);
  if (!options) {
    showStatus("Config error", true);
    return;
  }
  result.width = options.width ?? DEFAULT_WIDTH;
  part("result").ariaBusy = "true";
  engine.run({ task: "format", ...state }, ({ text, marks: problems }) => {
    if (asked !== revision) return;
    source.mark(problems);
    if (text !== undefined) result.show(text, state.diff ? state.source : undefined);
    if (text === undefined) showStatus("Source error", true);
    else showStatus(text === state.source ? "No change" : "", false);
  });
}

function currentState(): State {
  return { source: source.text, config: config.text, diff: diff.checked };
}

function showStatus(text: string, isStale: boolean): void {
  part("status").textContent = text;
  part("result").ariaBusy = "false";
  result.isStale = isStale;
}

function notify(text: string): void {
  part("notice").textContent = text;
  part("notice").hidden = text === "";
}

/** Returns whether the address now holds the state. */
async function save(): Promise<boolean> {
  const state = currentState();
  const isUntouched = JSON.stringify(state) === JSON.stringify(FIRST_STATE);
  const fragment = isUntouched ? "" : await toFragment(state);
  history.replaceState(null, "", location.href.split("#")[0] + (fragment ? `#${fragment}` : ""));
  if (!isUntouched)
    notify(
      fragment === undefined ? "This is too large for a link, so the address doesn't hold it." : "",
    );
  return fragment !== undefined;
}

async function load(address: string): Promise<void> {
  const { hash } = new URL(address);
  const found = hash.length > 1 ? await fromFragment(hash.slice(1)) : FIRST_STATE;
  const state = typeof found === "string" ? FIRST_STATE : found;
  notify(typeof found === "string" ? `This link is ${found}, so here is the sample instead.` : "");
  show(state);
}

function show(state: State): void {
  diff.checked = state.diff;
  source.text = state.source;
  config.text = state.config;
  changed();
}

function copyOnClick(id: string, textToCopy: () => Promise<string | undefined> | string): void {
  const button = part(id);
  const label = button.textContent;
  const copy = async (): Promise<void> => {
    const text = await textToCopy();
    if (text === undefined) return;
    await navigator.clipboard.writeText(text);
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = label), COPIED_FOR_MS);
  };
  button.addEventListener("click", () => {
    copy().catch(() =>
      notify("The browser didn't allow copying. Select the text, and copy it yourself."),
    );
  });
}

copyOnClick("copy-result", () => result.text);
copyOnClick("copy-config", () => config.text);
copyOnClick("copy-link", async () => ((await save()) ? location.href : undefined));
diff.addEventListener("change", changed);
examples.addEventListener("change", () => (source.text = EXAMPLES[examples.selectedIndex - 1][1]));
part("reset").addEventListener("click", () => show(FIRST_STATE));
part("learn").addEventListener("click", () => {
  part("status").textContent = "Learning…";
  engine.run({ task: "learn", ...currentState() }, ({ text }) => {
    if (text !== undefined) config.text = text;
    changed();
  });
});
// A save that was due may have changed the address again before the event comes.
addEventListener("hashchange", ({ newURL }) => void load(newURL));
void load(location.href);
