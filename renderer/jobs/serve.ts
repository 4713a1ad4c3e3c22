import { InputError, type Problem } from '../../app/project/problems/problem'

export interface Progress {
  done: number
  total: number
}

/** Long work for a worker. What it takes and gives must survive `structuredClone`. */
export type Job<Input = never, Output = unknown> = (
  input: Input,
  progress: (progress: Progress) => void,
) => Output | Promise<Output>

/** An error loses its class and fields between threads, so problems travel as data. */
export type JobMessage<Output> =
  { progress: Progress } | { output: Output } | { problems: Problem[] } | { fault: string }

const PROGRESS_EVERY_MS = 50

/** Makes the file that calls it a worker for `runJob`. Export what it returns, for the caller to take its type. */
export function serveJob<Input, Output>(job: Job<Input, Output>): Job<Input, Output> {
  const send = (message: JobMessage<Output>): void => postMessage(message)
  let sentAtMs = -Infinity

  function report(progress: Progress): void {
    if (progress.done < progress.total && performance.now() - sentAtMs < PROGRESS_EVERY_MS) return
    sentAtMs = performance.now()
    send({ progress })
  }

  addEventListener('message', async ({ data }: MessageEvent<Input>) => {
    try {
      send({ output: await job(data, report) })
    } catch (error) {
      send(error instanceof InputError ? { problems: error.problems } : { fault: String(error) })
    }
  })
  return job
}
