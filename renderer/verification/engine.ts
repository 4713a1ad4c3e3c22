import type { Project } from '../../calc/project/project'
import type { CircuitVerification } from '../../calc/verify'
import EngineWorker from './engine.worker?worker'

interface Request {
  resolve(solved: CircuitVerification[]): void
  reject(error: Error): void
}

let worker: Worker | undefined
/** The worker answers in the order asked. */
const requests: Request[] = []

function startWorker(): Worker {
  const started = new EngineWorker()
  started.onmessage = ({ data }: MessageEvent<CircuitVerification[]>) => requests.shift()?.resolve(data)
  started.onerror = ({ message }) => {
    started.terminate()
    worker = undefined
    for (const request of requests.splice(0)) request.reject(new Error(message))
  }
  return started
}

/** `verifyCircuit` for each of the project's circuits, off the window's thread. */
export function solveInWorker({ titleBlock, ...project }: Project): Promise<CircuitVerification[]> {
  return new Promise((resolve, reject) => {
    worker ??= startWorker()
    worker.postMessage(project)
    requests.push({ resolve, reject })
  })
}
