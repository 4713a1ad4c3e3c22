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
    const signs: [weight: number, holds: boolean][] = [
      [64, !isSecondary(next)],
      [32, trackKey(releasedOn.get(next.id)) === lineKey],
      [16, lineKey.length > 2 && nextKey.startsWith(lineKey)],
      [8, line.speedKmh === next.speedKmh],
      [3, Math.abs((rowOf.get(line) ?? 0) - (rowOf.get(next) ?? 0)) === 1],
      [2, rises(line) === rises(next)],
      [2, parityOf(line) === parityOf(next)],
    ]
    return signs.reduce((score, [weight, holds]) => score + (holds ? weight : 0), 0)
  }
}
