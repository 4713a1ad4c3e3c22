import type { Project } from '../../../calc/project/project'
import { painted } from '../../ui/deferred'
import type { Answer, Batch } from './engine.worker'
import EngineWorker from './engine.worker?worker'

interface Request {
  resolve(answer: Answer): void
  reject(error: Error): void
}

/** Starting the worker takes the processor from the first rows, so they go first. */
let firstRows: Promise<void> | undefined
let worker: Worker | undefined
/** The project that the worker holds. */
let sent: Project | undefined
/** The worker answers in the order asked. */
const requests: Request[] = []

function startWorker(): Worker {
  const started = new EngineWorker()
  started.onmessage = ({ data }: MessageEvent<Answer>) => requests.shift()?.resolve(data)
  started.onerror = ({ message }) => {
    started.terminate()
    worker = sent = undefined
    for (const request of requests.splice(0)) request.reject(new Error(message))
  }
  return started
}

/** `verifyCircuit` for the circuits at these places in the project, and the line's checks if asked, off the window's thread. */
export async function solveInWorker(project: Project, places: number[], withLine = false): Promise<Answer> {
  await (firstRows ??= painted())
  return new Promise((resolve, reject) => {
    worker ??= startWorker()
    const batch: Batch = project === sent ? { places } : { places, project: { ...project, titleBlock: undefined } }
    worker.postMessage({ ...batch, withLine })
    sent = project
    requests.push({ resolve, reject })
  })
}
