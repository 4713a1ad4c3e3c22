import type { Circuit } from '../project/circuit'
import { ILLUSTRATIVE_KEY } from '../project/equipment'
import type { Project } from '../project/project'
import { survey, type Survey } from '../survey'
import { readingsOf, visitedCircuits } from './measurements'

/** The relay voltage gives the day's ballast, so it agrees with the model by construction. These two test it. */
export const COMPARED = ['axleCurrentA', 'limitShuntOhm'] as const
export type Compared = (typeof COMPARED)[number]

export interface Deviation {
  circuit: string
  date?: string
  read: number
  /** At that day's supply, taps and ballast, on the set's stated figures. */
  model: number
  /** How far the reading is above the model's figure, as a share of it. */
  deviation: number
}

export interface Agreement {
  quantity: Compared
  readings: Deviation[]
  median: number
  /** The furthest from the model, either way. */
  worst: Deviation
}

export interface SetAgreement {
  /** The key of the set. */
  equipment: string
  /** Of each quantity that has a reading to compare. */
  quantities: Agreement[]
  /** Readings of a day whose ballast cannot be inferred, or of an earlier design. */
  leftOut: number
  /** Some prediction rests on doubtful data or on assumed taps. */
  provisional: boolean
}

function agreementOf(quantity: Compared, readings: Deviation[]): Agreement {
  const sorted = readings.map(({ deviation }) => deviation).sort((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  const median = ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2
  const worst = readings.reduce((far, next) => (Math.abs(next.deviation) > Math.abs(far.deviation) ? next : far))
  return { quantity, readings, median, worst }
}

/** For each set, what was read against what the model gives for that day. No figure is fitted to it. */
export function modelAgainstTrack(project: Project | Survey, circuits?: readonly Circuit[]): SetAgreement[] {
  const line = survey(project)
  const sets = new Map<string, Record<Compared, Deviation[]> & Pick<SetAgreement, 'leftOut' | 'provisional'>>()
  for (const circuit of circuits ?? visitedCircuits(line)) {
    const latest = readingsOf(line, circuit)
    const key = circuit.equipment ?? ILLUSTRATIVE_KEY
    for (const { measured, predicted, provisional } of latest.visits ?? [latest]) {
      for (const quantity of COMPARED) {
        const [read, model] = [measured[quantity], (predicted?.thatDay ?? predicted?.likely)?.[quantity]]
        if (read === undefined) continue
        const set = sets.get(key) ?? { axleCurrentA: [], limitShuntOhm: [], leftOut: 0, provisional: false }
        sets.set(key, set)
        if (!model) set.leftOut++
        else {
          set[quantity].push({ circuit: circuit.id, date: measured.date, read, model, deviation: read / model - 1 })
          set.provisional ||= provisional
        }
      }
    }
  }
  return [...sets].map(([equipment, set]) => ({
    equipment,
    quantities: COMPARED.filter((name) => set[name].length > 0).map((name) => agreementOf(name, set[name])),
    leftOut: set.leftOut,
    provisional: set.provisional,
  }))
}
