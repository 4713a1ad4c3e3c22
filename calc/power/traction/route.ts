import type { Circuit } from '../../project/circuit'
import { kmPointAt, lengthMmOf, type Extent, type KmPoint } from '../../project/distance'
import { countLeading } from '../../layout/sorted'
import { type Track } from '../../layout/track'
import { interpolate, type Knot } from './polyline'

/** Further than any kilometric point. */
const FAR_MM = 1e11

/** A running line unrolled: each place by its distance along the rails, whatever breaks the kilometres have. */
export class Route {
  /** In order, each with its ends along the rails. */
  readonly circuits: (Extent & { circuit: Circuit })[] = []
  /** The kilometres along the rails. */
  private readonly kilometres: Knot[] = [{ atMm: -FAR_MM, value: -FAR_MM }]
  /** For each of those knots, the highest kilometre up to it or, for their `last` run, the lowest from it on. */
  private readonly boundsMm: number[]
  private readonly byKilometres = new Map<string, Extent>()

  /** Where kilometres repeat, a point is taken in their first run or in their last. */
  constructor(
    { circuits, breaks }: Track,
    private readonly run: 'first' | 'last',
  ) {
    const backward = new Set(breaks.filter((each) => each.backward).map(({ placed }) => placed))
    let [atMm, kmMm] = [-FAR_MM, -FAR_MM]
    const pass = (lengthMm: number, toKmMm: number): void => {
      atMm += lengthMm
      kmMm = toKmMm
      this.kilometres.push({ atMm, value: kmMm })
    }
    for (const placed of circuits.toSorted((a, b) => a.lowMm + a.shiftMm - (b.lowMm + b.shiftMm))) {
      const { circuit, lowMm, highMm } = placed
      const [startMm, endMm] = backward.has(placed) ? [highMm, lowMm] : [lowMm, highMm]
      const lengthMm = lengthMmOf(circuit, placed) ?? NaN
      // Circuits that overlap fail on their own account, and here they share their rails.
      const from = atMm + startMm - kmMm
      if (startMm > kmMm) pass(startMm - kmMm, startMm)
      if (from + lengthMm > atMm) pass(from + lengthMm - atMm, endMm)
      const ends = { lowMm: from, highMm: from + lengthMm }
      this.circuits.push({ circuit, ...ends })
      this.byKilometres.set(`${lowMm} ${highMm}`, ends)
    }
    pass(FAR_MM - kmMm, FAR_MM)
    const passedMm = this.kilometres.map(({ value }) => value)
    let bound = run === 'first' ? -Infinity : Infinity
    this.boundsMm =
      run === 'first'
        ? passedMm.map((mm) => (bound = Math.max(bound, mm)))
        : passedMm
            .reverse()
            .map((mm) => (bound = Math.min(bound, mm)))
            .reverse()
  }

  along(kmMm: number): number {
    const next = countLeading(this.boundsMm, (mm) => (this.run === 'first' ? mm < kmMm : mm <= kmMm))
    const inverse = this.kilometres.slice(next - 1, next + 1).map(({ atMm, value }) => ({ atMm: value, value: atMm }))
    return Math.round(interpolate(inverse, kmMm))
  }

  /** The ends of a circuit, which need not be one of the project's. */
  endsOf({ lowMm, highMm }: Extent): Extent {
    return this.byKilometres.get(`${lowMm} ${highMm}`) ?? { lowMm: this.along(lowMm), highMm: this.along(highMm) }
  }

  /** To the nearest metre. */
  kmPointAt(alongMm: number): KmPoint {
    return kmPointAt(1000 * Math.round(interpolate(this.kilometres, alongMm) / 1000))
  }
}
