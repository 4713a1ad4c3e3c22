import { gapsOf, type Gap } from '../../../calc/layout/gaps'
import { layoutOf, type Layout } from '../../../calc/layout/layout'
import type { Track } from '../../../calc/layout/track'
import type { Circuit } from '../../../calc/project/circuit'
import { extentOf } from '../../../calc/project/distance'
import type { Survey } from '../../../calc/survey'
import type { Translator } from '../../messages/translator'
import { assignLevels, type Strand } from './levels'
import { runsAcross, turnoutsOf, type Turnout } from './turnouts'

/** A place where the layout takes one track to continue another, and is not sure of it. */
export interface Guess {
  strand: Strand
  atMm: number
  name: string
  continues: string
}

/** The layout's tracks one above another, with what joins them. The line diagram and the plan both draw this. */
export class Arrangement {
  readonly turnouts: Turnout[]
  readonly gaps: Gap[]
  readonly guesses: Guess[]

  readonly #layout: Layout
  readonly #strands = new Map<Track | string | undefined, Strand>()
  readonly #ofCircuit = new Map<Circuit, Strand>()
  #lowest: number

  constructor(line: Survey) {
    const layout = (this.#layout = layoutOf(line))
    const positioned = new Set(layout.tracks.flatMap(({ inOrder }) => inOrder.map(({ circuit }) => circuit)))
    for (const circuit of line.project.circuits) {
      const track = positioned.has(circuit) ? layout.trackOf(circuit) : undefined
      if (!track) continue
      const { name, lowMm, highMm } = track
      const strand = this.#strands.get(track) ?? { name, track, lowMm, highMm, level: 0 }
      this.#strands.set(track, strand)
      this.#ofCircuit.set(circuit, strand)
    }
    this.turnouts = turnoutsOf(layout.branches, (circuit) => this.strandOf(circuit))
    for (const { to, toeMm } of this.turnouts.filter((turnout) => !runsAcross(turnout))) {
      to.lowMm = Math.min(to.lowMm, toeMm)
      to.highMm = Math.max(to.highMm, toeMm)
    }
    const strands = [...new Set([...this.#strands.values(), ...this.turnouts.map(({ to }) => to)])]
    assignLevels(
      strands,
      this.turnouts.map(({ from, to }) => [from, to]),
    )
    this.#lowest = strands.reduce((level, strand) => Math.max(level, strand.level), 0)
    this.gaps = gapsOf(line)
    this.guesses = layout.doubtful.flatMap(({ proposal: { name, continues }, circuits, placesMm }) =>
      placesMm.flatMap((atMm) => {
        const there = circuits.find((circuit) => Object.values(extentOf(circuit) ?? {}).includes(atMm))
        const strand = there && this.strandOf(there)
        return strand ? { strand, atMm, name, continues } : []
      }),
    )
  }

  /** Undefined for a circuit with no position. */
  strandOf(circuit: Circuit): Strand | undefined {
    return this.#ofCircuit.get(circuit)
  }

  /** Where something that names a track is drawn. A name that no circuit has gets a level under all the others. */
  strandAt(name: string | undefined, mm: number): Strand {
    const key = this.#layout.keyAt(name, mm)
    const track = key === '' ? this.#layout.unnamed : this.#layout.trackAt(name, mm)
    const known = this.#strands.get(track) ?? this.#strands.get(key)
    if (known) return known
    const strand = { name: key === '' ? '' : (name ?? ''), lowMm: mm, highMm: mm, level: ++this.#lowest }
    this.#strands.set(key, strand)
    return strand
  }

  /** The tracks that a cross bond ties: the one that it names, or else all that pass there. */
  strandsTied(name: string | undefined, mm: number): Strand[] {
    if (this.#layout.keyAt(name, mm) !== '') return [this.strandAt(name, mm)]
    return this.#layout.tracksBetween(mm - 1, mm + 1).flatMap((track) => this.#strands.get(track) ?? [])
  }
}

export function gapWords(say: Translator, { lowMm, highMm }: Pick<Gap, 'lowMm' | 'highMm'>): string {
  return say.t('diagram.gap', { length: say.quantity((highMm - lowMm) / 1000, 'm') })
}

export function guessWords(say: Translator, { name, continues }: Guess): string {
  return say.t('diagram.guess', { name, continues })
}
