import { VERDICTS, type Verdict } from '../../../calc/rules/verdict'
import type { CircuitResult } from '../../../calc/verify'
import { markWord } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import { fitted, textWidth, type LabelRow } from '../labels'
import { line, rectangle, text, type Box, type Lettering, type Shape } from '../scene'
import { MARK_SIZE, verdictMark } from '../verdict-mark'
import type { Bar } from './layout'
import { grouped, type Group, type Scale } from './scale'
import { jointSymbol } from './symbols'
import type { Troubles } from './troubles'

/** In the project's order. A circuit with none is drawn as awaiting its verdict. */
export type Results = readonly (Pick<CircuitResult, 'id' | 'verdict' | 'bond'> | undefined)[]

export const BAR_HEIGHT = 18
export const LANE_HEIGHT = BAR_HEIGHT + 15
const NARROW = MARK_SIZE + 1
const THINNEST = 3
const URGENT: readonly Verdict[] = ['fail', 'incomplete']
const NAME: Lettering = { size: 10.5 }
const SLIVER_NAME: Lettering = { size: 9 }
const CAPTION: Lettering = { size: 9, ink: 'muted', anchor: 'middle' }

export interface LaneContext {
  scale: Scale
  results: Results
  selected?: number
  troubles?: Troubles
  say: Translator
}

/** One circuit, or several too small to tell apart. */
export interface Patch extends Group<Bar> {
  box: Box
  /** The worst among them. Undefined while one is awaited and none has failed. */
  verdict: Verdict | undefined
  /** How many of them have it. */
  having: number
  /** Undefined unless they all have the same. */
  bond: string | undefined
}

export function patchesOf(lane: readonly Bar[], top: number, { scale, results }: LaneContext): Patch[] {
  return grouped(lane, scale, NARROW).map((group) => {
    const counts = { fail: 0, incomplete: 0, provisional: 0, pass: 0, awaited: 0 }
    const bonds = new Set<string | undefined>()
    for (const { index, id } of group.items) {
      const result = results[index]?.id === id ? results[index] : undefined
      counts[result?.verdict ?? 'awaited']++
      bonds.add(result?.bond ?? undefined)
    }
    const verdict = counts.awaited > 0 && counts.fail === 0 ? undefined : VERDICTS.find((each) => counts[each] > 0)
    const width = Math.max(THINNEST, group.right - group.left)
    return {
      ...group,
      box: { x: (group.left + group.right - width) / 2, y: top, width, height: BAR_HEIGHT },
      verdict,
      having: verdict ? counts[verdict] : 0,
      bond: bonds.size === 1 ? [...bonds][0] : undefined,
    }
  })
}

const holdsMark = ({ box }: Patch): boolean => box.width >= MARK_SIZE + 1

/** A crowd says how many of its circuits have its verdict, as in 1/320. */
function nameOf({ items, having }: Patch): string {
  if (items.length === 1) return (items[0] as Bar).id
  return having > 0 && having < items.length ? `${having}/${items.length}` : `×${items.length}`
}

/** As much as fits of: mark, name, verdict in a word. */
function contents(patch: Patch, say: Translator): Shape[] {
  const { box, verdict } = patch
  if (!holdsMark(patch)) return []
  const name = nameOf(patch)
  const roomBeside = (mark: number): number => box.width - (verdict ? mark + 0.5 : 0) - 2
  const choices = [
    { words: verdict ? `${name} · ${markWord(say, verdict)}` : name, size: NAME.size, mark: MARK_SIZE },
    { words: name, size: NAME.size, mark: MARK_SIZE },
    { words: name, size: 8.5, mark: 9.5 },
  ]
  const cutShort = box.width > 72 ? fitted(name, roomBeside(MARK_SIZE), NAME) : ''
  const { words, size, mark } = choices.find(
    (each) => fitted(each.words, roomBeside(each.mark), each) === each.words,
  ) ?? {
    words: cutShort,
    size: NAME.size,
    mark: MARK_SIZE,
  }
  const gap = words === '' ? 0 : Math.min(3, 0.5 + (roomBeside(mark) - textWidth(words, { size })) / 2)
  const markWidth = verdict ? mark + gap : 0
  const left = box.x + (box.width - markWidth - textWidth(words, { size })) / 2
  const middle = box.y + BAR_HEIGHT / 2
  return [
    ...(verdict ? verdictMark(verdict, left + mark / 2, middle, mark) : []),
    ...(words === '' ? [] : [text(left + markWidth, middle + size * 0.36, words, { size })]),
  ]
}

/** A circuit too short to hold its mark has it underneath, unless all is well and a neighbour shows the same one. */
function marksBelow(patches: Patch[], verdicts: readonly Verdict[], row: LabelRow): Shape[] {
  const marks = verdicts.flatMap((verdict) =>
    patches.flatMap((patch, at) => {
      if (patch.verdict !== verdict || holdsMark(patch)) return []
      const echoed = [patches[at - 1], patches[at + 1]].some((next) => next?.verdict === verdict && holdsMark(next))
      if (echoed && !URGENT.includes(verdict)) return []
      const left = row.claimAround(patch.box.x + patch.box.width / 2, MARK_SIZE)
      return left === null ? [] : { patch, verdict, left }
    }),
  )
  return marks.flatMap(({ patch, verdict, left }) => {
    const y = patch.box.y + BAR_HEIGHT + 8
    const name = fitted(nameOf(patch), 60, SLIVER_NAME)
    const x = left + MARK_SIZE + 4.1
    const named = URGENT.includes(verdict) && row.claim(x, textWidth(name, SLIVER_NAME))
    const mark = verdictMark(verdict, left + MARK_SIZE / 2, y)
    if (!named) return mark
    // The bonds' dimension line runs behind.
    const blank = rectangle(
      { x: left, y: y - 4, width: x - left + textWidth(name, SLIVER_NAME), height: 8 },
      { fill: 'paper' },
    )
    return [blank, ...mark, text(x - 2, y + 3.2, name, SLIVER_NAME)]
  })
}

/** One caption for each run of circuits with the same bond, between dimension lines. */
function bondRuns(patches: Patch[], row: LabelRow, y: number): Shape[] {
  const runs: Pick<Patch, 'left' | 'right' | 'bond'>[] = []
  for (const { left, right, bond } of patches) {
    const last = runs.at(-1)
    if (last && last.bond === bond && left - last.right < 1) last.right = right
    else runs.push({ left, right, bond })
  }
  return runs.flatMap(({ left, right, bond }) => {
    if (bond === undefined) return []
    const width = textWidth(bond, CAPTION)
    const centre = [0.5, 0.3, 0.7]
      .map((share) => left + (right - left) * share)
      .find((x) => x - width / 2 >= left && x + width / 2 <= right && row.claim(x - width / 2, width))
    if (centre === undefined) return []
    const arm = (end: number, way: number): Shape[] =>
      Math.abs(end - centre) < width / 2 + 8
        ? []
        : [
            line(end, y, centre + way * (width / 2 + 3), y, { stroke: 'faint' }),
            line(end, y - 3, end, y + 3, { stroke: 'muted' }),
          ]
    return [...arm(left + 1.5, -1), ...arm(right - 1.5, 1), text(centre, y + 3.2, bond, CAPTION)]
  })
}

export function drawLane(patches: Patch[], onAxis: boolean, { scale, selected, say }: LaneContext): Shape[] {
  const top = patches[0]?.box.y ?? 0
  const bars = patches.map((patch) => {
    const { box, verdict } = patch
    const fill = !verdict
      ? 'wash'
      : holdsMark(patch) || !URGENT.includes(verdict)
        ? (`${verdict}Tint` as const)
        : verdict
    return rectangle(box, { fill, stroke: verdict ?? 'muted', width: verdict === 'fail' ? 1.5 : 0.75, dashed: !onAxis })
  })
  const ends = patches.flatMap(({ items, left, right }) => {
    const [only] = items
    if (!onAxis || !only || items.length > 1 || right - left < NARROW) return []
    return [only.lowMm, only.highMm].filter((mm) => scale.showsPoint(mm))
  })
  const joints = [...new Set(ends)].map((mm) => jointSymbol(scale.x(mm), top + BAR_HEIGHT / 2, BAR_HEIGHT + 5))
  const row = scale.labelRow()
  const urgent = marksBelow(patches, URGENT, row)
  const bonds = bondRuns(patches, row, top + BAR_HEIGHT + 8)
  const chosen = patches.find(({ items }) => items.some(({ index }) => index === selected))?.box
  const halo = chosen && { x: chosen.x - 2, y: top - 2, width: chosen.width + 4, height: BAR_HEIGHT + 4 }
  return [
    ...bars,
    ...joints,
    ...patches.flatMap((patch) => contents(patch, say)),
    ...bonds,
    ...urgent,
    ...marksBelow(patches, ['provisional', 'pass'], row),
    ...(halo ? [rectangle(halo, { stroke: 'accent', width: 2.5 })] : []),
  ]
}
