/** Runs tasks one at a time and in order. */
export class TaskQueue {
  private last: Promise<unknown> = Promise.resolve()

  run<T>(task: () => Promise<T>): Promise<T> {
    const result = this.last.then(task)
    this.last = result.catch(() => undefined)
    return result
  }

  /** Resolves once nothing is running, counting what is added meanwhile. */
  async drained(): Promise<void> {
    for (let awaited; awaited !== this.last;) await (awaited = this.last)
  }
}
