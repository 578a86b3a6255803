/* eslint-disable @typescript-eslint/no-require-imports */
import type { Config } from "../config/config";
import type { ConfigOptions } from "../config/keys";
import { Failure } from "../files/failure";
import type { Selection, Selector } from "../files/selection";
import type { Task } from "../jobs/task";
import type * as since from "../project/since";

/** An input, whose settings may say that only its change is to be formatted. */
export interface Input extends Task {
  readonly options: ConfigOptions;
}

export type Configured = Selection & Pick<Config, "config">;

/** Keeps a run to what has changed, where its settings ask for that. Git is not asked before then. */
export class KeepToChange {
  private loaded: since.Since | undefined;
  /** Each failure as this bundle's own, so that it is reported once. */
  private readonly failures = new Map<unknown, Failure>();

  constructor(private readonly isStaged = false) {}

  get isInUse(): boolean {
    return this.loaded !== undefined;
  }

  /** Has a walk pass over the files and folders that have no change. */
  narrowing(select: Selector<Config>, skipsUnchanged: boolean): Selector<Configured> {
    return (directory, holds) => {
      const settings = select(directory, holds);
      const { config } = settings;
      const { since } = config;
      if (since === undefined) return settings;
      this.ask((git) => git.check({ path: directory, since }));
      if (!skipsUnchanged) return settings;
      return {
        config,
        isSource: (within) => settings.isSource(within),
        isIgnored: (path) => this.ask((git) => git.isIgnored({ path, since })),
        excludes: (path, isDirectory) =>
          settings.excludes(path, isDirectory) || this.ask((git) => git.spares({ path, since })),
      };
    };
  }

  withBases<T extends Input>(inputs: readonly T[]): T[] {
    const files = inputs.flatMap(({ path, options: { since } }) =>
      since === undefined ? [] : { path, since },
    );
    const bases = files.length > 0 ? this.ask((git) => git.basesOf(files)).reverse() : [];
    return inputs.map((input) =>
      input.options.since === undefined ? input : { ...input, base: bases.pop() },
    );
  }

  private ask<T>(question: (git: since.Since) => T): T {
    try {
      this.loaded ??= new (require("../project/since") as typeof since).Since(this.isStaged);
      return question(this.loaded);
    } catch (error) {
      const failure = this.failures.get(error) ?? Failure.from(error);
      this.failures.set(error, failure);
      throw failure;
    }
  }
}
