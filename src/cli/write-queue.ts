import type { PendingWrite } from "../files/safe-write";

/** Each holds a descriptor and a temporary file. */
const MOST_PENDING = 128;

interface Step {
  readonly write: PendingWrite | undefined;
  readonly conclude: () => void;
  isReady: boolean;
}

/** Lets flushes overlap, and still concludes the inputs in their order. */
export class WriteQueue {
  private readonly steps: Step[] = [];

  /** Gives a promise to wait for if too many writes are pending. */
  add(write: PendingWrite | undefined, conclude: () => void): Promise<void> | undefined {
    const step = { write, conclude, isReady: !write };
    this.steps.push(step);
    void write?.flushed.then(() => (step.isReady = true));
    while (this.steps.at(0)?.isReady) this.steps.shift()?.conclude();
    return this.steps.length < MOST_PENDING ? undefined : this.drainTo(MOST_PENDING / 2);
  }

  async drainTo(count: number): Promise<void> {
    while (this.steps.length > count) {
      await this.steps[0].write?.flushed;
      this.steps.shift()?.conclude();
    }
  }
}
