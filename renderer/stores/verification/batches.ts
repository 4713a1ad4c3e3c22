import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { solveInWorker } from './engine'
import type { Solved } from '../../../calc/verification/ledger'

/** Small enough that reading one answer never makes the window stutter. */
const BATCH = 400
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
  for (let start = 0; start < circuits.length; start += BATCH) {
    const answer = solve(circuits.slice(start, start + BATCH))
    // A failure is reported once, by the batch that is awaited.
    answer.catch(() => undefined)
    sent.push(answer)
    const oldest = sent.length > AHEAD && sent.shift()
    if (oldest) yield await oldest
  }
  for (const answer of sent) yield await answer
}
