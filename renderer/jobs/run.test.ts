import { afterEach, expect, it, vi } from 'vitest'
import { InputError } from '../../app/project/problems/problem'
import { runJob } from './run'
import { serveJob, type Job } from './serve'

afterEach(() => vi.unstubAllGlobals())

/** Both ends in one thread, with the cloning that stands between two. */
function workerFor(job: Job<number>) {
  const worker = { terminate: vi.fn(), onmessage: null, postMessage: null } as unknown as Worker
  vi.stubGlobal('postMessage', (data) => worker.onmessage?.({ data: structuredClone(data) } as MessageEvent))
  vi.stubGlobal('addEventListener', (_, listener) => (worker.postMessage = (data) => listener({ data })))
  serveJob(job)
  const JobWorker = vi.fn(function () {
    return worker
  })
  return { worker, JobWorker }
}

it('gives the output, and thins the progress but for its first and last steps', async () => {
  vi.stubGlobal('performance', { now: () => 0 })
  const { worker, JobWorker } = workerFor((total, progress) => {
    for (let done = 1; done <= total; done++) progress({ done, total })
    return total * 2
  })
  const steps: number[] = []
  expect(await runJob<Job<number>>(JobWorker, 100, { onProgress: ({ done }) => steps.push(done) })).toBe(200)
  expect(steps).toEqual([1, 100])
  expect(worker.terminate).toHaveBeenCalled()
})

it('throws the problems of bad input, and the words of any other error', async () => {
  const problems = [{ cause: 'disk.folder' as const, terms: { path: 'a' } }]
  const refused = runJob<Job<number>>(workerFor(() => Promise.reject(new InputError(problems))).JobWorker, 1)
  await expect(refused).rejects.toEqual(new InputError(problems))
  const broken = runJob<Job<number>>(workerFor(() => Promise.reject(new RangeError('too long'))).JobWorker, 1)
  await expect(broken).rejects.toThrow('RangeError: too long')
})

it('ends the worker when it is cancelled, and starts none afterwards', async () => {
  const { worker, JobWorker } = workerFor(() => new Promise(() => undefined))
  const stop = new AbortController()
  const running = runJob<Job<number>>(JobWorker, 1, { signal: stop.signal })
  stop.abort()
  expect(await running).toBeUndefined()
  expect(worker.terminate).toHaveBeenCalled()
  expect(await runJob<Job<number>>(JobWorker, 1, { signal: stop.signal })).toBeUndefined()
  expect(JobWorker).toHaveBeenCalledOnce()
})
