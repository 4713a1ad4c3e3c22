import type { Position } from '../../../calc/circuit/model'
import type { Circuit } from '../../../calc/project/circuit'
import type { Translator } from '../../messages/translator'
import { WIRE } from '../circuit/parts'
import { drawKey, type LegendEntry } from '../key'
import { fitted, LabelRow, textWidth } from '../labels'
import { jointSymbol } from '../line/symbols'
import { line, polyline, text, type Ink, type Lettering, type Point, type Scene, type Shape } from '../scene'
import { layOutRuns, MOST_DRAWN, xAlong, type Run } from './layout'
import { bondSymbol, breakMark, feedSymbol, receiverSymbol, trainMark } from './symbols'

const MAIN_Y = 46
/** From the end of a run's length to its bond, and on to its joint. */
const TO_BOND = 14
const TO_JOINT = 26
const TO_OPEN_END = 8
/** A feed or a receiver stands this far above its bond. */
const RAISED = 20
const LEFT = TO_JOINT + 3
/** Kept free on the right for each run's words. */
const WORDS = 104
const NAME: Lettering = { size: 10, bold: true }
const FIGURE: Lettering = { size: 10 }
const FAILING: Lettering = { ...FIGURE, bold: true, ink: 'fail' }
const SMALL: Lettering = { size: 9, ink: 'muted' }

export interface Mark extends Position {
  /** What the mark means, for the key. */
  label: string
}

/** What is known of a circuit beyond its own fields. */
export interface PlanFigures {
  lengthM: number | null
  /** False for equipment that has no impedance bonds. */
  bonded?: boolean
  substationBondAtM?: number | null
  /** The feed is at the `to` end. */
  reversed?: boolean
  feed?: string
  /** Words for each receiver, such as its ratio and its voltage. */
  receivers?: { on: string | null; words: string; fails?: boolean }[]
  /** The ids of the branches that are too long to go without a receiver. */
  unwatched?: readonly string[]
  train?: Mark
  broken?: Mark
}

export interface PlanOptions {
  /** At least 300. */
  width: number
  /** The place of a branch in the circuit's list, to pick out. */
  selected?: number
  /** Leaves out the key. */
  bare?: boolean
}

const jointX = ({ branch, right }: Run): number =>
  right + (branch && (branch.end ?? 'open') === 'open' ? TO_OPEN_END : TO_JOINT)

const metres = (lengthM: number | null, say: Translator): string =>
  lengthM === null ? '? m' : say.quantity(lengthM, 'm')

function device(symbol: typeof feedSymbol, x: number, y: number): Shape[] {
  return [line(x, y, x, y - RAISED, WIRE), ...symbol(x, y - RAISED)]
}

function inkOf({ branch, root }: Run, { unwatched }: PlanFigures): Ink {
  if (!branch) return 'ink'
  if (!root) return branch.atM === undefined ? 'muted' : 'fail'
  return unwatched?.includes(branch.id) ? 'warn' : 'ink'
}

function courseOf(run: Run): Point[] {
  const { branch, root, left, y } = run
  const start: Point[] = root ? [[root.x, root.y]] : []
  return [...start, [branch ? left : left - TO_JOINT, y], [jointX(run), y]]
}

function drawRails(run: Run, figures: PlanFigures): Shape {
  const { branch, root, lengthM } = run
  const settled = lengthM !== null && (!branch || (root !== null && branch.end !== undefined))
  return polyline(courseOf(run), { stroke: inkOf(run, figures), width: settled ? 2.4 : 1.4, dashed: !settled })
}

function drawEnds(run: Run, { bonded = true, reversed, substationBondAtM }: PlanFigures): Shape[] {
  const { branch, left, right, y } = run
  const bond = (x: number): Shape[] => (bonded ? bondSymbol(x, y) : [])
  const far = right + TO_BOND
  const joint = jointSymbol(jointX(run), y, 13)
  if (branch) {
    if (branch.end === 'receiver') return [joint, ...device(receiverSymbol, far, y), ...bond(far)]
    return branch.end === 'bond' ? [joint, ...bond(far)] : [joint]
  }
  return [
    joint,
    jointSymbol(left - TO_JOINT, y, 13),
    ...device(reversed ? receiverSymbol : feedSymbol, left - TO_BOND, y),
    ...device(reversed ? feedSymbol : receiverSymbol, far, y),
    ...bond(left - TO_BOND),
    ...bond(far),
    ...(substationBondAtM == null ? [] : bondSymbol(xAlong(run, substationBondAtM), y)),
  ]
}

/** A figure is never cut short: it is set smaller. */
function figureText(x: number, y: number, words: string, room: number, lettering: Lettering): Shape {
  return text(x, y, words, { ...lettering, size: lettering.size * Math.min(1, room / textWidth(words, lettering)) })
}

/** Right of its joint, a branch's name and length, and above them its receiver's figures. */
function drawWords(run: Run, figures: PlanFigures, width: number, say: Translator): Shape[] {
  const { branch, left, right, y, lengthM } = run
  const { words: receiver, fails } = figures.receivers?.find(({ on }) => on === (branch?.id ?? null)) ?? {}
  const [near, far] = branch || !figures.reversed ? [figures.feed, receiver] : [receiver, figures.feed]
  const beside = (x: number, words: string | undefined, room: number): Shape[] =>
    words ? [figureText(x, y - RAISED + 3, words, room, fails && words === receiver ? FAILING : FIGURE)] : []
  const farWords = beside(right + TO_JOINT, far, width - right - TO_JOINT)
  if (!branch) return [...beside(left - 4, near, right - left + 8), ...farWords]

  const x = jointX(run) + 6
  const length = `(${metres(lengthM, say)})`
  const room = width - x
  const name = fitted(branch.id, Math.max(room / 2, room - textWidth(length, FIGURE) - 5), NAME)
  const lengthX = x + textWidth(name, NAME) + 2
  return [
    text(x, y + 3.6, name, { ...NAME, ink: inkOf(run, figures) }),
    figureText(lengthX, y + 3.6, length, width - lengthX, FIGURE),
    ...(branch.end === 'receiver' ? farWords : []),
  ]
}

/** Over each set of points, its distance along the run that it is on, where there is room. */
function drawPositions(runs: Run[], say: Translator): Shape[] {
  return runs.flatMap((parent) => {
    const row = new LabelRow(parent.left - (parent.branch ? 0 : 4), parent.right + 6)
    return runs.flatMap(({ root, branch }) => {
      if (root?.y !== parent.y || branch?.atM === undefined) return []
      const words = say.quantity(branch.atM, 'm')
      const needed = textWidth(words, SMALL)
      const left = [0, -needed / 2, needed / 2].reduce<number | null>(
        (found, shift) => found ?? row.claimAround(root.x + shift, needed),
        null,
      )
      return left === null ? [] : text(left + needed / 2, parent.y - 8, words, { ...SMALL, anchor: 'middle' })
    })
  })
}

function drawHeading({ from, to }: Circuit, main: Run, width: number, say: Translator): Shape[] {
  const row = new LabelRow(0, width)
  const km = (point?: string): string => (point === undefined ? '' : `km ${say.km(point)}`)
  const labels: [words: string, x: number, lettering: Lettering][] = [
    [metres(main.lengthM, say), (main.left + main.right) / 2, NAME],
    [km(from), 0, SMALL],
    [km(to), main.right + TO_JOINT, SMALL],
  ]
  return labels.flatMap(([words, x, lettering]) => {
    const needed = textWidth(words, lettering)
    const left = words === '' ? null : (row.claimAround(x, needed) ?? row.claimAround(x + needed, needed))
    return left === null ? [] : text(left + needed / 2, 11, words, { ...lettering, anchor: 'middle' })
  })
}

function keyOf(runs: Run[], figures: PlanFigures, say: Translator): LegendEntry[] {
  const { bonded = true, substationBondAtM, unwatched = [], train, broken } = figures
  const sample =
    (stroke: Ink, dashed = false): LegendEntry['symbol'] =>
    (x, y) => [line(x - 7, y, x + 7, y, { stroke, dashed, width: dashed ? 1.4 : 2.4 })]
  const entries: [shown: unknown, words: string | undefined, symbol: LegendEntry['symbol']][] = [
    [true, say.t('schematic.supply'), feedSymbol],
    [true, say.t('trackPlan.receiver'), receiverSymbol],
    [bonded || substationBondAtM != null, say.t('schematic.bond'), bondSymbol],
    [true, say.t('drawing.joint'), (x, y) => [jointSymbol(x, y, 11)]],
    [unwatched.length > 0, say.t('rule.branch.unwatched.title'), sample('warn')],
    [runs.some((run) => inkOf(run, figures) === 'fail'), say.t('trackPlan.misplaced'), sample('fail', true)],
    [train, train?.label, trainMark],
    [broken, broken?.label, breakMark],
  ]
  return entries.flatMap(([shown, words = '', symbol]) => (shown ? { words, symbol } : []))
}

/** A circuit seen from above, with one line for both rails. It draws whatever has been typed, right or wrong. */
export function drawTrackPlan(circuit: Circuit, figures: PlanFigures, options: PlanOptions, say: Translator): Scene {
  const { width, selected, bare } = options
  const branches = circuit.branches ?? []
  const runs = layOutRuns(figures.lengthM, branches, { x: LEFT, y: MAIN_Y, width: width - LEFT - TO_JOINT - WORDS })
  const marked = (mark: Mark | undefined, symbol: typeof trainMark): Shape[] => {
    const run = mark && runs.find(({ branch }) => (branch?.id ?? null) === mark.on)
    return run ? symbol(xAlong(run, mark.atM), run.y) : []
  }
  const count = branches.length - MOST_DRAWN
  const bottom = (runs.at(-1) as Run).y + (count > 0 ? 32 : 18)
  const key = bare ? { height: bottom, shapes: [] } : drawKey(keyOf(runs, figures, say), width, bottom, SMALL.size)
  const shapes = [
    ...drawHeading(circuit, runs[0] as Run, width, say),
    ...runs.flatMap((run) =>
      run.index === selected ? polyline(courseOf(run), { stroke: 'accentTint', width: 10 }) : [],
    ),
    ...runs.toReversed().map((run) => drawRails(run, figures)),
    ...runs.flatMap((run) => [...drawEnds(run, figures), ...drawWords(run, figures, width, say)]),
    ...drawPositions(runs, say),
    ...marked(figures.broken, breakMark),
    ...marked(figures.train, trainMark),
    ...(count > 0 ? [text(LEFT, bottom - 6, say.t('trackPlan.more', { count }), { ...SMALL, ink: 'fail' })] : []),
    ...key.shapes,
  ]
  return { width, height: key.height, shapes }
}
