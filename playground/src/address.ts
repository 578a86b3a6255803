// Keeps the user's work in the address and in the tab's history, so that no reload or Back loses it.
import { fromFragment, type State, toFragment } from "./link";

/** Browsers limit how often a page may change its address. */
const SAVE_AFTER_MS = 300;

/**
 * A link takes a moment to make, and can't hold a large text. So each entry of the history has an
 * id, under which the tab's storage keeps that entry's latest state.
 */
export class Address {
  private entry = "";
  private timer: number | undefined;

  constructor(
    /** The state that needs no link. */
    private readonly sample: State,
    private readonly current: () => State,
    private readonly onTooLarge: () => void,
  ) {
    addEventListener("pagehide", () => this.store());
  }

  /** The state of the entry that the tab has come to, or what is wrong with its link. */
  async arrive(): Promise<State | string> {
    clearTimeout(this.timer);
    this.store();
    const { hash } = location;
    const known: unknown = history.state;
    this.entry = "";
    const stored =
      typeof known === "string" ? unlessRefused(() => sessionStorage.getItem(known)) : undefined;
    const state = stored
      ? (JSON.parse(stored) as State)
      : hash.length > 1
        ? await fromFragment(hash.slice(1))
        : this.sample;
    this.entry = typeof known === "string" ? known : newId();
    history.replaceState(this.entry, "");
    return state;
  }

  saveSoon(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.save(), SAVE_AFTER_MS);
  }

  /** Returns whether the address now holds the state. */
  async save(): Promise<boolean> {
    const [state, entry] = [this.current(), this.entry];
    this.store();
    const isSample = JSON.stringify(state) === JSON.stringify(this.sample);
    const fragment = isSample ? "" : await toFragment(state);
    if (history.state !== entry) return false;
    history.replaceState(entry, "", location.href.split("#")[0] + (fragment ? `#${fragment}` : ""));
    if (fragment === undefined) this.onTooLarge();
    return fragment !== undefined;
  }

  /** Leaves the work where Back finds it, before something replaces it. */
  async branch(): Promise<void> {
    await this.save();
    history.pushState((this.entry = newId()), "");
  }

  private store(): void {
    const { entry } = this;
    if (entry === "") return;
    unlessRefused(() => {
      // If the new state is too large to keep, the link is a better guess than an old state.
      sessionStorage.removeItem(entry);
      sessionStorage.setItem(entry, JSON.stringify(this.current()));
    });
  }
}

const newId = (): string => `cljfmt-${Math.random().toString(36).slice(2)}`;

/** Storage may be full, or switched off. */
function unlessRefused<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
