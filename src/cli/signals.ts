import { abandonWrites } from "../files/safe-write";

let deferred = false;

/**
 * From now on, a signal ends the process only between the steps of a write: a handler runs when
 * the event loop turns, so it can't cut one short or strand a temporary file.
 */
export function deferSignals(beforeEnd: () => void): void {
  if (deferred) return;
  deferred = true;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => {
      abandonWrites();
      beforeEnd();
      process.kill(process.pid, signal);
    });
  }
}

/** Lets a signal that came during the last write end the process, before it exits by itself. */
export async function takeSignals(): Promise<void> {
  if (!deferred) return;
  // Signals are read between two turns of the event loop, and the first may be half over.
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setImmediate(resolve));
}
