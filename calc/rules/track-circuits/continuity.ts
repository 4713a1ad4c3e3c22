import type { Circuit } from '../../project/circuit'
import { extentOf, type Extent } from '../../project/distance'
import { groupByName } from '../../project/names'
import { writeDistance } from '../../working/distance'
import { compare, incomplete } from '../check'
import { OURS, type LineFinding, type LineRule } from '../rule'

interface Placed extends Extent {
  id: string
}

/** A circuit against the one that reaches furthest among those that start before it. */
function meeting(before: Placed, next: Placed): LineFinding {
  const overlaps = next.lowMm < before.highMm
  const [lowMm, highMm] = overlaps ? [next.lowMm, Math.min(before.highMm, next.highMm)] : [before.highMm, next.lowMm]
  const finding = compare((highMm - lowMm) / 1000, '=', 0, 'm', overlaps ? 'fail' : 'warn') as LineFinding
  finding.subject = next.id
  finding.subjectKind = 'circuit'
  finding.other = before.id
  finding.aspect = overlaps ? 'overlap' : 'gap'
  finding.working = (sheet) => writeDistance(sheet, 'd', { lowMm, highMm }, { code: overlaps ? 'overlap' : 'gap' })
  return finding
}

function alongTrack(circuits: Circuit[]): LineFinding[] {
  if (circuits.length < 2) return []
  const findings: LineFinding[] = []
  const placed: Placed[] = []
  for (const circuit of circuits) {
    const extent = extentOf(circuit)
    if (extent && Number.isFinite(extent.lowMm)) {
      placed.push({ id: circuit.id, lowMm: extent.lowMm, highMm: extent.highMm })
    } else {
      const missing = extent ? ['from', 'to'] : (['from', 'to'] as const).filter((end) => circuit[end] === undefined)
      findings.push({ ...incomplete(missing, '=', 0, 'm'), subject: circuit.id, subjectKind: 'circuit' })
    }
  }
  let furthest: Placed | undefined
  for (const next of placed.sort((a, b) => a.lowMm - b.lowMm || a.highMm - b.highMm)) {
    if (furthest) findings.push(meeting(furthest, next))
    if (!furthest || next.highMm > furthest.highMm) furthest = next
  }
  return findings
}

export const layoutContinuity: LineRule = {
  id: 'layout.continuity',
  clause: OURS,
  judges: ['from', 'to'],
  examine: ({ circuits }) => [...groupByName(circuits, ({ track }) => track).values()].flatMap(alongTrack),
}
