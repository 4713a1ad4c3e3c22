import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { solveInWorker } from './engine'
import { effort } from './heavy'
import type { Solved } from '../../../calc/verification/ledger'

/** Small enough that reading one answer never makes the window stutter. */
const BATCH = 400
/** In plain circuits: slow ones go a few at a time, so that an edit need not wait long for the worker. */
const BATCH_EFFORT = 5000
/** Enough to keep the worker busy while the window draws, and few enough that a cancel takes effect at once. */
const AHEAD = 4

type Batch = [Circuit[], Solved]

/** Solves circuits in the worker, in order. Nothing more is sent once the caller stops reading. */
export async function* inBatches(project: Project, circuits: readonly Circuit[]): AsyncGenerator<Batch> {
  const places = new Map(project.circuits.map((circuit, place) => [circuit, place]))

  async function solve(batch: Circuit[]): Promise<Batch> {
    const answer = await solveInWorker(
      project,
      batch.map((circuit) => places.get(circuit) ?? -1),
    )
    return [batch, answer]
  }

  const sent: Promise<Batch>[] = []
  const most = circuits.reduce((highest, circuit) => Math.max(highest, effort(circuit, project)), 1)
  const size = Math.min(BATCH, Math.ceil(BATCH_EFFORT / most))
  for (let start = 0; start < circuits.length; start += size) {
    const answer = solve(circuits.slice(start, start + size))
    // A failure is reported once, by the batch that is awaited.
    answer.catch(() => undefined)
    sent.push(answer)
    const oldest = sent.length > AHEAD && sent.shift()
    if (oldest) yield await oldest
  }
  for (const answer of sent) yield await answer
}
