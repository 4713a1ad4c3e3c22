import { layoutOf } from '../../../calc/layout/layout'
import { substationBondsM } from '../../../calc/layout/substations'
import { extentOf, kmPointMm, lengthMmOf, toMm, type KmPoint } from '../../../calc/project/distance'
import { guessWords, type Arrangement } from '../tracks/arrangement'
import { claim, HEADING, slotOf, sweep, type Band, type Draft, type Item } from './draft'
import { label, stroke, symbol, type Label, type Layer } from './figures'
import type { Joints } from './joints'
import { alongLine, rowOf, type Piece } from './rows'
import { joined, type Subject } from './subject'
import { RAIL, type SymbolName } from './symbols'

const SIGNAL_LENGTH = 17
const MARK_ROOM = 11
const ROAD = 4

/** Where the bonds of substations are within a circuit, along the line. */
export function substationBondsOn({ circuit, start, end, left }: Piece, subject: Subject): number[] {
  const lengthMm = lengthMmOf(circuit)
  if (!lengthMm || subject.bondOf(circuit) === undefined) return []
  return substationBondsM(subject.line, circuit, extentOf(circuit), lengthMm).map((atM) => {
    const share = left === 'from' ? toMm(atM) / lengthMm : 1 - toMm(atM) / lengthMm
    return Math.round(start + share * (end - start))
  })
}

/** What stands beside the tracks or crosses them. */
export class Lineside {
  /** The names of what lacks the position, or the direction, to be drawn. */
  readonly undrawn: string[] = []
  readonly #along: (mm: number) => number
  readonly #tied = new Map<Item, Label[]>()

  constructor(
    private readonly draft: Draft,
    private readonly joints: Joints,
    private readonly arrangement: Arrangement,
    private readonly subject: Subject,
  ) {
    this.#along = alongLine(subject.line)
  }

  addAll(pieces: readonly Piece[]): void {
    this.#addSignals()
    this.#addOverlays()
    this.#addTies(pieces)
    this.#addPlaces(pieces)
    for (const guess of this.arrangement.guesses) {
      const [row, words] = [rowOf(guess.strand), label('findings', guessWords(this.subject.say, guess))]
      const claims = [claim(row, 'notes', words.width / 2)]
      this.draft.add(this.#along(guess.atMm), claims, ({ x, y }) => words.at(x, y(row, 'notes'), 'middle'))
    }
  }

  /** The rows of a list that have a position. */
  #placed<Row extends { id?: string; name?: string; at?: KmPoint }>(rows: readonly Row[] = []): [Row, number][] {
    return rows.flatMap((row): [Row, number][] => {
      const mm = kmPointMm(row.at ?? '')
      if (Number.isNaN(mm)) this.undrawn.push(row.id ?? row.name ?? '')
      return Number.isNaN(mm) ? [] : [[row, mm]]
    })
  }

  /** Each stands on the left of the trains that read it, and lies the way that they run. */
  #addSignals(): void {
    const { subject } = this
    for (const [{ id, track, direction }, mm] of this.#placed(subject.line.project.signals)) {
      if (direction === undefined) {
        this.undrawn.push(id)
        continue
      }
      const row = rowOf(this.arrangement.strandAt(track, mm))
      const [way, band] = direction === 'rising' ? ([1, 'signalsAbove'] as const) : ([-1, 'signalsBelow'] as const)
      const name = label('signals', id, { bold: true, changed: subject.placeChanged('signals', mm) })
      const kilometre = label('signals', subject.km(mm), { size: 6.5 })
      const verdict = subject.troubles.signal.get(id)
      const [behind, ahead] = [kilometre.width + 3, SIGNAL_LENGTH + 3 + name.width + (verdict ? MARK_ROOM : 0)]
      const claims = [
        way > 0 ? claim(row, band, behind, ahead) : claim(row, band, ahead, behind),
        sweep(slotOf(row, band), slotOf(row, way > 0 ? 'kilometres' : 'ends'), 0),
      ]
      // A signal at the kilometre of its joint is drawn just before it.
      this.draft.add(this.#along(mm) - way / 2, claims, ({ x, y }) => [
        stroke('signals', [x, y(row) - way * RAIL, x, y(row, band)]),
        symbol('signals', 'signal', x, y(row, band), way > 0 ? 0 : Math.PI),
        ...name.at(x + way * (SIGNAL_LENGTH + 3), y(row, band), way > 0 ? 'start' : 'end'),
        ...kilometre.at(x - way * 3, y(row, band), way > 0 ? 'end' : 'start'),
        ...(verdict ? [symbol('findings', verdict, x + way * (ahead - 4.5), y(row, band))] : []),
      ])
    }
  }

  /** Each is a dashed line under its track, with a kilometre at each end. */
  #addOverlays(): void {
    const { subject, draft } = this
    for (const overlay of subject.line.project.overlays ?? []) {
      const { lowMm = NaN, highMm = NaN } = extentOf(overlay) ?? {}
      if (Number.isNaN(lowMm)) {
        this.undrawn.push(overlay.id)
        continue
      }
      const row = rowOf(this.arrangement.strandAt(overlay.track, (lowMm + highMm) / 2))
      const verdict = subject.troubles.overlay.get(overlay.id)
      const endAt = (mm: number, way: number): [Item, number] => {
        const words = label('overlays', joined(way > 0 && overlay.id, subject.km(mm)), { size: 6.5 })
        const mark = way > 0 ? verdict : undefined
        const room = words.width + 3
        const claims = [way > 0 ? claim(row, 'overlays', mark ? MARK_ROOM : 0, room) : claim(row, 'overlays', room, 0)]
        const item = draft.add(this.#along(mm), claims, ({ x, y }) => {
          const middle = y(row, 'overlays')
          return [
            stroke('overlays', [x, middle - 5, x, middle + 6.5]),
            ...words.at(x + way * 3, middle - 1, way > 0 ? 'start' : 'end'),
            ...(mark ? [symbol('findings', mark, x - 6.5, middle)] : []),
          ]
        })
        return [item, 0]
      }
      const ends: [[Item, number], [Item, number]] = [endAt(lowMm, 1), endAt(highMm, -1)]
      draft.runs.push({ row, band: 'overlays', layer: 'overlays', offsets: [4.5], dashed: true, ends })
    }
  }

  #addTies(pieces: readonly Piece[]): void {
    const { subject } = this
    for (const [{ name, track }, mm] of this.#placed(subject.line.project.crossBonds)) {
      const words = label('crossBonds', joined(name, subject.km(mm)), {
        changed: subject.placeChanged('crossBonds', mm),
      })
      for (const strand of this.arrangement.strandsTied(track, mm)) {
        this.#addTie('crossBonds', 'crossBond', rowOf(strand), this.#along(mm), words)
      }
    }
    for (const piece of pieces) {
      for (const at of substationBondsOn(piece, subject)) {
        const words = joined(
          subject.say.t('circuitPlan.substationBond'),
          subject.km(Math.round((at - piece.shiftMm) / 1000) * 1000),
        )
        this.#addTie('substations', 'substation', piece.row, at, label('substations', words))
      }
    }
  }

  /** A lead from the centres of a joint's bonds, or else from a bond of its own across the rails. */
  #addTie(layer: Layer, name: SymbolName, row: number, at: number, words: Label): void {
    const joint = this.joints.near(row, at)
    const item = joint ?? this.draft.add(at, [sweep(slotOf(row, 'rails'), slotOf(row, 'ends'), 3, 5)])
    const earlier = this.#tied.get(item) ?? []
    this.#tied.set(item, [...earlier, words])
    const offset = earlier.reduce((sum, { width }) => sum + width + 20, 0)
    // A joint has room under it for a few.
    if (offset > 300) return
    item.claims.push(claim(row, 'ties', 6, offset + 8 + words.width))
    item.parts.push(({ x, y }) => {
      const [leadX, middle, foot] = [joint ? x : x + 5, y(row), y(row, 'ties')]
      return [
        ...(joint ? [] : [symbol(layer, 'bond', x, middle), stroke(layer, [x, middle, leadX, middle])]),
        stroke(layer, [leadX, middle, leadX, foot - 5.5]),
        ...(offset > 0 ? [stroke(layer, [leadX, foot - 5.5, leadX + offset, foot - 5.5])] : []),
        symbol(layer, name, leadX + offset, foot),
        ...words.at(leadX + offset + 8, foot),
      ]
    })
    if (!joint) item.claims.push(claim(row, 'ties', 0, 13 + words.width))
  }

  #addPlaces(pieces: readonly Piece[]): void {
    const { subject, draft } = this
    const { project } = subject.line
    const start = pieces.reduce((at, piece) => Math.min(at, piece.start), Infinity)
    const end = pieces.reduce((at, piece) => Math.max(at, piece.end), -Infinity)
    for (const { name, atMm, lowMm, highMm } of layoutOf(subject.line).stations) {
      const [low, high] = [this.#along(lowMm), this.#along(highMm)]
      if (high < start || low > end) continue
      draft.together.push({ lowMm: low - 50_000, highMm: high + 50_000, weight: 2 })
      const at = atMm !== undefined && atMm >= lowMm && atMm <= highMm ? this.#along(atMm) : (low + high) / 2
      const changed = subject.placeChanged('stations', atMm ?? NaN)
      const words = label('stations', joined(name, subject.km(atMm ?? NaN)), { size: 10, bold: true, changed })
      if (words.width > 0) this.#addPlace('stations', 'station', at, words)
    }
    const named = (list: string, layer: Layer, name: string | undefined, mm: number): Label =>
      label(layer, joined(name, subject.km(mm)), { changed: subject.placeChanged(list, mm) })
    // Of the substations past the ends of the line, only the nearest bears on it.
    const substations = this.#placed(project.substations).sort((a, b) => a[1] - b[1])
    substations.forEach(([{ name }, mm], index) => {
      const [before = -Infinity, after = Infinity] = [substations[index - 1]?.[1], substations[index + 1]?.[1]]
      if (this.#along(after) <= start || this.#along(before) >= end) return
      const at = this.#along(mm)
      const words = named('substations', 'substations', name, mm)
      if (pieces.length === 0 || (at >= start && at <= end))
        return void this.#addPlace('substations', 'substation', at, words)
      this.#addSignpost(at < start ? start : end, at < start ? -1 : 1, words)
    })
    for (const [{ id }, mm] of this.#placed(project.cabinets)) {
      this.#addPlace('cabinets', 'cabinet', this.#along(mm), named('cabinets', 'cabinets', id, mm))
    }
    for (const [{ id }, mm] of this.#placed(project.crossingGroups?.flatMap(({ crossings }) => crossings))) {
      const item = this.#addPlace('crossings', 'crossing', this.#along(mm), named('crossings', 'crossings', id, mm))
      item.claims.push(sweep(slotOf(HEADING, 'crossings'), Infinity, ROAD))
      item.parts.push(({ x, y, bottom }) =>
        [x - ROAD, x + ROAD].map((edge) =>
          stroke('crossings', [edge, y(HEADING, 'crossings') + 6, edge, bottom - 6], true),
        ),
      )
    }
  }

  /** An arrow at an end of the line, towards a substation that lies past it. */
  #addSignpost(at: number, way: number, words: Label): void {
    const room = 22 + words.width
    const claims = [claim(HEADING, 'substations', way > 0 ? room : 0, way > 0 ? 0 : room)]
    this.draft.add(at, claims, ({ x, y }) => [
      ...[-2, 2].map((dy) =>
        stroke('substations', [x - way * 5, y(HEADING, 'substations') + dy, x, y(HEADING, 'substations')]),
      ),
      symbol('substations', 'substation', x - way * 14.5, y(HEADING, 'substations')),
      ...words.at(x - way * 22, y(HEADING, 'substations'), way > 0 ? 'end' : 'start'),
    ])
  }

  #addPlace(band: Band & Layer, name: SymbolName, at: number, words: Label): Item {
    return this.draft.add(at, [claim(HEADING, band, 6, 9 + words.width)], ({ x, y }) => [
      symbol(band, name, x, y(HEADING, band)),
      ...words.at(x + 9, y(HEADING, band)),
    ])
  }
}
