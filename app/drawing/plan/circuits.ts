import type { Gap } from '../../../calc/layout/gaps'
import { isCoded, type Circuit } from '../../../calc/project/circuit'
import { extentOf, isRounding, lengthMmOf } from '../../../calc/project/distance'
import { gapWords } from '../tracks/arrangement'
import { claim, type Draft, type Item } from './draft'
import { label, symbol } from './figures'
import { otherEnd, type Joints } from './joints'
import type { Piece } from './rows'
import { joined, type Subject } from './subject'
import { JOINT_GAP, RAIL } from './symbols'

export const BREAK_SIGN = '*'
const MARK_ROOM = 12
const ARROW_ROOM = 12

export const RAILS = { band: 'rails', layer: 'rails', offsets: [-RAIL, RAIL] } as const

/** The middle of the longest part of a piece that nothing stands on. */
function clearestPoint({ start, end }: Piece, taken: readonly number[]): number {
  const points = [start, ...taken.toSorted((a, b) => a - b), end]
  const parts = points.slice(1).map((high, at) => ({ high, span: high - (points[at] as number) }))
  const { high, span } = parts.reduce((longest, part) => (part.span > longest.span ? part : longest))
  return high - span / 2
}

/** A name that already says "binario" is not told so twice. */
const trackWords = (name: string, { say }: Subject): string =>
  /^(bin|track)/i.test(name) ? name : say.t('circuitPlan.track', { name })

function factsOf(circuit: Circuit, undrawnPoints: number, { say }: Subject): string {
  const [extent, lengthMm] = [extentOf(circuit), lengthMmOf(circuit)]
  const hasBreak = extent && lengthMm && !isRounding(lengthMm, extent.highMm - extent.lowMm)
  const length = lengthMm ? say.quantity(lengthMm / 1000, 'm') + (hasBreak ? BREAK_SIGN : '') : ''
  const points = undrawnPoints > 0 && say.t('circuitPlan.undrawnPoints', { count: undrawnPoints })
  // CAD has no bold, and there only this dot parts a name such as 101 from its length.
  return length || points ? `· ${joined(length, points)}` : ''
}

/** What else stands on a circuit's main run, and how many of its branches are drawn. */
export interface Occupants {
  substationBonds: number[]
  branches: number
  /** Just past a toe, where a name fits beside the slope of the branch and takes no room of its own. */
  besideBranch?: number
}

/** A circuit's rails between its two joints, with its name and length between them. */
export function draftCircuit(
  draft: Draft,
  joints: Joints,
  piece: Piece,
  on: Occupants | undefined,
  subject: Subject,
): void {
  const { circuit, row, start, end, left } = piece
  const one = joints.attach({ circuit, end: left }, row, start, 1)
  const other = joints.attach({ circuit, end: otherEnd(left) }, row, end, -1)
  const changed = subject.changed?.circuits.has(circuit.id)
  const name = label('circuits', circuit.id, { size: 8, bold: true, changed })
  const points = Math.max(circuit.points ?? 0, circuit.branches?.length ?? 0)
  const facts = label('circuits', factsOf(circuit, points - (on?.branches ?? 0), subject), { size: 6.5 })
  const track = label('circuits', piece.trackName ? trackWords(piece.trackName, subject) : '')
  const { verdict } = subject.resultOf(circuit) ?? {}
  const mark = verdict === 'fail' || verdict === 'incomplete' ? verdict : undefined
  const reversible = isCoded(circuit) && circuit.reversible !== false
  const half = ((mark ? MARK_ROOM : 0) + name.width + 2 + facts.width + (reversible ? ARROW_ROOM : 0)) / 2
  const factsAt = half - facts.width - (reversible ? ARROW_ROOM : 0)
  const claims = [claim(row, 'rails', half), ...(track.width > 0 ? [claim(row, 'kilometres', track.width / 2)] : [])]
  const named: Item = draft.add(
    on?.besideBranch ?? clearestPoint(piece, on?.substationBonds ?? []),
    claims,
    ({ x, y }) => [
      ...(mark ? [symbol('findings', mark, x - half + 4.5, y(row))] : []),
      ...name.at(x + factsAt - 2, y(row), 'end'),
      ...facts.at(x + factsAt, y(row)),
      ...(reversible ? [symbol('circuits', 'reversible', x + half - 4.5, y(row))] : []),
      ...track.at(x, y(row, 'kilometres') - 1, 'middle'),
    ],
    true,
  )
  draft.runs.push({
    ...RAILS,
    row,
    ends: [
      [one, JOINT_GAP],
      [other, -JOINT_GAP],
    ],
    names: { circuit: circuit.id, track: circuit.track, named },
  })
}

/** Dashed rails between the joints on each side of a gap. */
export function draftGap(draft: Draft, joints: Joints, gap: Gap, before: Piece, next: Piece, { say }: Subject): void {
  const { row } = next
  const [one, other] = [joints.near(row, before.end), joints.near(row, next.start)]
  if (!one || !other || one === other) return
  const layer = gap.holdsStation ? 'rails' : 'findings'
  const words = label(layer, gapWords(say, gap))
  const claims = [claim(row, 'rails', words.width / 2)]
  draft.add((one.at + other.at) / 2, claims, ({ x, y }) => words.at(x, y(row), 'middle'), true)
  draft.runs.push({
    ...RAILS,
    layer,
    row,
    dashed: true,
    ends: [
      [one, JOINT_GAP],
      [other, -JOINT_GAP],
    ],
  })
}
