import { isSecondary, type Circuit } from '../project/circuit'
import { kmPointMm } from '../project/distance'
import { trackKey } from '../project/names'
import type { Project } from '../project/project'

const rises = ({ from = '', to = '' }: Circuit): boolean => kmPointMm(from) < kmPointMm(to)
const parityOf = ({ id }: Circuit): number => Number(/(\d)\D*$/.exec(id)?.[1]) % 2

/** Scores how likely it is that a circuit of a line is followed by one on a track of another name. */
export function likeliness({ circuits, signals = [] }: Project): (line: Circuit, next: Circuit) => number {
  const rowOf = new Map(circuits.map((circuit, row) => [circuit, row]))
  const releasedOn = new Map(signals.map(({ overlap, track }) => [overlap?.circuit, track]))
  return (line, next) => {
    const [lineKey, nextKey] = [trackKey(line.track), trackKey(next.track)]
    // From the strongest sign to the weakest.
    const signs = [
      !isSecondary(next),
      trackKey(releasedOn.get(next.id)) === lineKey,
      lineKey.length > 2 && nextKey.startsWith(lineKey),
      line.speedKmh === next.speedKmh,
      Math.abs((rowOf.get(line) ?? 0) - (rowOf.get(next) ?? 0)) === 1,
      rises(line) === rises(next),
      parityOf(line) === parityOf(next),
    ]
    return signs.reduce((score, sign) => 2 * score + Number(sign), 0)
  }
}
