import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { survey } from '../../../calc/survey'
import type { Verification } from '../../../calc/verify'
import type { Translator } from '../../messages/translator'
import { imprintOf, type Imprint } from '../../report/frame/imprint'
import { troublesIn } from '../line/troubles'
import { Arrangement } from '../tracks/arrangement'
import { Branches, toesOf } from './branches'
import { draftCircuit, draftGap, type Occupants } from './circuits'
import { claim, Draft, HEADING } from './draft'
import { label, shifted, stroke, type Figure } from './figures'
import { drawFrame, DRAWING } from './frame'
import { Joints } from './joints'
import { drawLegend } from './legend'
import { Lineside, substationBondsOn } from './lineside'
import { piecesOf, type Piece } from './rows'
import { drawStrips, type Strip } from './strips'
import { Subject, type Changed } from './subject'

/** The track circuit plan (piano dei circuiti di binario), from which the PDF, the SVG and the DXF are all written. */
export interface Plan {
  imprint: Imprint
  /** Each is an A3 sheet. */
  sheets: Figure[][]
}

const BETWEEN_STRIPS = 22

function draftLine(
  arrangement: Arrangement,
  pieces: Map<Circuit, Piece>,
  subject: Subject,
): [Draft, undrawn: string[]] {
  const draft = new Draft()
  const joints = new Joints(draft, subject)
  const toes = toesOf(arrangement.turnouts, pieces)
  const occupants = new Map<Circuit, Occupants>()
  for (const piece of pieces.values())
    occupants.set(piece.circuit, { substationBonds: substationBondsOn(piece, subject), branches: 0 })
  for (const [{ placed, parent, way }, { at }] of toes) {
    const on = occupants.get(placed.circuit) as Occupants
    on.branches++
    if (!parent) on.besideBranch ??= at + way / 4
  }
  for (const piece of pieces.values()) draftCircuit(draft, joints, piece, occupants.get(piece.circuit), subject)
  const branches = new Branches(draft, joints, pieces, toes, subject)
  for (const turnout of arrangement.turnouts) branches.add(turnout)
  for (const gap of arrangement.gaps) {
    const [before, next] = [pieces.get(gap.before), pieces.get(gap.next)]
    if (before && next) draftGap(draft, joints, gap, before, next, subject)
  }
  const lineside = new Lineside(draft, joints, arrangement, subject)
  lineside.addAll([...pieces.values()])
  return [draft, lineside.undrawn]
}

/** Circuits with no position stand apart from one another, since nothing says which follows which. */
function draftUnplaced(circuits: Circuit[], subject: Subject): Draft {
  const draft = new Draft()
  const joints = new Joints(draft, subject)
  circuits.forEach((circuit, index) => {
    const [start, end] = [index * 1e6, index * 1e6 + 1e5]
    const piece: Piece = { circuit, row: 0, start, end, shiftMm: 0, left: 'from', trackName: circuit.track }
    draftCircuit(draft, joints, piece, undefined, subject)
    draft.together.push({ lowMm: start, highMm: end, weight: 1 })
  })
  if (circuits.length === 0) return draft
  const heading = label('findings', subject.say.t('circuitPlan.unplaced'), { size: 10, bold: true })
  draft.add(0, [claim(HEADING, 'stations', 0, heading.width)], ({ x, y }) => heading.at(x, y(HEADING, 'stations')))
  return draft
}

function undrawnNote(names: string[], say: Translator): Strip[] {
  if (names.length === 0) return []
  const words = say.t('circuitPlan.undrawn', { count: names.length, names: names.filter(Boolean).join(', ') })
  return [{ height: 10, figures: label('findings', words, { room: DRAWING.width }).at(0, 5) }]
}

const heightOf = (strips: Strip[]): number =>
  strips.reduce((sum, { height }) => sum + height + BETWEEN_STRIPS, -BETWEEN_STRIPS)

/** As many strips on each sheet as fit. A project with nothing in it has one blank sheet. */
function paginate(strips: Strip[]): Strip[][] {
  const sheets: Strip[][] = []
  for (const strip of strips) {
    const last = sheets.at(-1)
    if (last && heightOf([...last, strip]) <= DRAWING.height) last.push(strip)
    else sheets.push([strip])
  }
  return sheets.length > 0 ? sheets : [[]]
}

/** A sheet's strips one under another, sharing the spare height, with a rule between each two. */
function stacked(strips: Strip[]): Figure[] {
  const spare = (DRAWING.height - heightOf(strips)) / strips.length
  let top = DRAWING.y
  return strips.flatMap(({ height, figures }, index) => {
    const [y, ruleY] = [top + spare / 2, top - BETWEEN_STRIPS / 2]
    top += height + spare + BETWEEN_STRIPS
    const rule = index > 0 ? [stroke('frame', [DRAWING.x, ruleY, DRAWING.x + DRAWING.width, ruleY])] : []
    return [...rule, ...figures.map((figure) => shifted(figure, DRAWING.x, y))]
  })
}

export interface PlanOptions {
  date: Date
  changed?: Changed
}

export function drawPlan(
  project: Project,
  verification: Verification,
  { date, changed }: PlanOptions,
  say: Translator,
): Plan {
  const { circuits: results, checks, verdict } = verification
  const subject = new Subject(survey(project), results, troublesIn(checks), changed, say)
  const arrangement = new Arrangement(subject.line)
  const pieces = piecesOf(subject.line, arrangement)
  const [line, undrawn] = draftLine(arrangement, pieces, subject)
  const unplaced = draftUnplaced(
    project.circuits.filter((circuit) => !pieces.has(circuit)),
    subject,
  )
  const strips = [line, unplaced].flatMap((draft) => drawStrips(draft, DRAWING.width, DRAWING.height))
  const imprint = imprintOf(say, project, say.t('circuitPlan.title'), date)
  const sheets = paginate([...strips, ...undrawnNote(undrawn, say)])
    .map(stacked)
    .map((figures, index, { length: total }) => [
      ...figures,
      ...drawLegend(figures, subject),
      ...drawFrame({ project, imprint, verdict, number: index + 1, total }, say),
    ])
  return { imprint, sheets }
}
