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
  /** The kilometres along the rails, and the other way round. Where kilometres repeat, `along` takes their first run. */
  private readonly kilometres: Knot[] = [{ atMm: -FAR_MM, value: -FAR_MM }]
  private readonly distances: Knot[] = [{ atMm: -FAR_MM, value: -FAR_MM }]
  private readonly byKilometres = new Map<string, Extent>()

  constructor({ circuits, breaks }: Track) {
    const backward = new Set(breaks.filter((each) => each.backward).map(({ placed }) => placed))
    let [atMm, kmMm] = [-FAR_MM, -FAR_MM]
    const pass = (lengthMm: number, toKmMm: number): void => {
      const reached = this.distances.at(-1)?.atMm ?? NaN
      if (kmMm < reached && toKmMm > reached) {
        this.distances.push({ atMm: reached, value: atMm + (lengthMm * (reached - kmMm)) / (toKmMm - kmMm) })
      }
      ;[atMm, kmMm] = [atMm + lengthMm, toKmMm]
      this.kilometres.push({ atMm, value: kmMm })
      if (kmMm >= reached) this.distances.push({ atMm: kmMm, value: atMm })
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
  }

  along(kmMm: number): number {
    const { distances } = this
    const next = distances[countLeading(distances, ({ atMm }) => atMm < kmMm)]
    return Math.round(next?.atMm === kmMm ? next.value : interpolate(distances, kmMm))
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
