/** Runs changes to the disk one at a time and in order, so that quitting can wait for the last. */
export class WriteQueue {
  private last: Promise<unknown> = Promise.resolve()

  run<T>(write: () => Promise<T>): Promise<T> {
    const result = this.last.then(write)
    this.last = result.catch(() => undefined)
    return result
  }

  /** Resolves once nothing is being written, counting what is added meanwhile. */
  async drained(): Promise<void> {
    for (let awaited; awaited !== this.last;) await (awaited = this.last)
  }
}
