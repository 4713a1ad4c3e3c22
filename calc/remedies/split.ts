import { pointsCutAt } from '../design/clearance'
import { lengthMmOf, toMm } from '../project/distance'
import { MAX_LENGTH_M, minLengthM } from '../rules/track-circuits/length'
import { unplacedFactIn } from './ends'
import { withinReach } from './length'
import { named, partOf } from './parts'
import { stoppedBy, type Outcome } from './remedy'
import { tryOut, type Ailment } from './trial'

/** Beyond the number of parts that the length limit asks for. */
const MOST_EXTRA_PARTS = 6
/** A circuit that needs more is a stretch to plan, or a mistyped figure. */
const MOST_PARTS = 60
/** Uneven parts are sought with their joints at these fractions of the length. */
const GRID = 24

const wholeMetres = (mm: number): number => Math.ceil(mm / 1000) * 1000

/** The fewest parts that pass: equal ones if they do, else as nearly equal as points, a bond or a cable allow. */
export function split(ailment: Ailment): Outcome {
  const {
    standing: { line },
    circuit,
  } = ailment
  const fact = unplacedFactIn(circuit)
  if (fact) return stoppedBy(fact)
  const lengthMm = lengthMmOf(circuit) ?? 0
  const shortestMm = toMm(minLengthM(circuit))
  const tried = new Map<string, boolean>()
  const works = (startMm: number, endMm: number): boolean => {
    if (endMm - startMm < shortestMm || endMm - startMm > toMm(MAX_LENGTH_M[circuit.kind])) return false
    if (endMm < lengthMm && pointsCutAt(circuit, endMm).length > 0) return false
    const key = `${startMm} ${endMm}`
    if (!tried.has(key)) tried.set(key, withinReach(ailment, partOf(line, circuit, startMm, endMm)))
    return tried.get(key) === true
  }
  const fractions = (count: number): number[] =>
    Array.from({ length: count }, (_, at) => Math.min(lengthMm, wholeMetres((lengthMm * (at + 1)) / count)))

  const grid = fractions(GRID)
  const deadEnds = new Set<string>()
  const unevenEnds = (startMm: number, count: number): number[] | null => {
    if (count === 1) return works(startMm, lengthMm) ? [lengthMm] : null
    if (deadEnds.has(`${startMm} ${count}`)) return null
    const evenMm = startMm + (lengthMm - startMm) / count
    for (const endMm of [...grid].sort((a, b) => Math.abs(a - evenMm) - Math.abs(b - evenMm))) {
      const rest = works(startMm, endMm) ? unevenEnds(endMm, count - 1) : null
      if (rest) return [endMm, ...rest]
    }
    deadEnds.add(`${startMm} ${count}`)
    return null
  }

  const fewest = Math.max(2, Math.ceil(lengthMm / toMm(MAX_LENGTH_M[circuit.kind])))
  const outcomes: Outcome[] = []
  for (let count = fewest; count <= Math.min(MOST_PARTS, fewest + MOST_EXTRA_PARTS); count++) {
    const even = fractions(count)
    const ends = even.every((endMm, at) => works(even[at - 1] ?? 0, endMm)) ? even : unevenEnds(0, count)
    if (!ends) continue
    const parts = ends.map((endMm, at) => partOf(line, circuit, ends[at - 1] ?? 0, endMm))
    const after = named(line.project, circuit, parts)
    const outcome = tryOut(ailment, { kind: 'split', changes: [{ before: circuit, after }] })
    if (outcome.remedies.length > 0) return outcome
    outcomes.push(outcome)
  }
  return outcomes[0] ?? stoppedBy({ kind: 'noSplitWorks' })
}
