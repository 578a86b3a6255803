let deferred = false;

/**
 * From now on, a signal ends the process only between files: a handler runs when the event loop
 * turns, so it can't cut a write short or strand its temporary file.
 */
export function deferSignals(beforeEnd: () => void): void {
  if (deferred) return;
  deferred = true;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => {
      beforeEnd();
      process.kill(process.pid, signal);
    });
  }
}
