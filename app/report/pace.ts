/** `fraction` rises from 0 to 1. `stage` names what is being written, in the report's language. */
export type OnProgress = (fraction: number, stage: string) => void

/** The longest that the window waits for its turn. */
const TURN_MS = 30

/** A message rather than a timer, which a browser slows to one a second in a window that is hidden. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}

/** Follows a long job: it tells the progress, lets other work in, and stops when cancelled. */
export class Pace {
  private stage = ''
  private done = 0
  private effort = 0
  private part = 0
  private turnEndsMs = 0

  constructor(
    private readonly totalEffort: number,
    private readonly onProgress?: OnProgress,
    private readonly signal?: AbortSignal,
  ) {}

  begin(stage: string, effort: number): void {
    this.done += this.effort
    this.stage = stage
    this.effort = effort
    this.part = 0
  }

  *counting<T>(items: readonly T[]): Iterable<T> {
    for (const [index, item] of items.entries()) {
      this.part = Math.max(this.part, index / items.length)
      yield item
    }
  }

  get due(): boolean {
    return performance.now() >= this.turnEndsMs
  }

  /** Throws the signal's reason once it is aborted. */
  async rest(): Promise<void> {
    this.onProgress?.((this.done + this.effort * this.part) / this.totalEffort, this.stage)
    await nextTask()
    this.signal?.throwIfAborted()
    this.turnEndsMs = performance.now() + TURN_MS
  }

  finish(): void {
    this.signal?.throwIfAborted()
    this.onProgress?.(1, this.stage)
  }
}
