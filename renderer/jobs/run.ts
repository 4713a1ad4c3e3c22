import { InputError } from '../../app/project/problems/problem'
import type { Job, JobMessage, Progress } from './serve'

export type InputOf<Served extends Job> = Parameters<Served>[0]
export type OutputOf<Served extends Job> = Awaited<ReturnType<Served>>

interface Watching {
  signal?: AbortSignal
  onProgress?(progress: Progress): void
}

/**
 * Runs a job in a worker of its own, imported as `./x.worker?worker`. Aborting ends the worker wherever it is, and gives
 * undefined. An `InputError` of the job is thrown here.
 */
export async function runJob<Served extends Job>(
  JobWorker: new () => Worker,
  input: InputOf<Served>,
  { signal, onProgress }: Watching = {},
): Promise<OutputOf<Served> | undefined> {
  if (signal?.aborted) return undefined
  const worker = new JobWorker()
  try {
    return await new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => resolve(undefined), { once: true })
      worker.onerror = (event) => reject(new Error(event.message))
      worker.onmessageerror = () => reject(new Error("The worker's answer could not be read"))
      worker.onmessage = ({ data }: MessageEvent<JobMessage<OutputOf<Served>>>) => {
        if ('progress' in data) onProgress?.(data.progress)
        else if ('output' in data) resolve(data.output)
        else reject('problems' in data ? new InputError(data.problems) : new Error(data.fault))
      }
      worker.postMessage(input)
    })
  } finally {
    worker.onmessage = null
    worker.terminate()
  }
}
