import type { Direction } from '../../../calc/project/block'
import { kmPointMm } from '../../../calc/project/distance'
import { groupByName, trackKey } from '../../../calc/project/names'
import { stationKey, type Whereabouts } from './directory'
import { cellOf, type Findings, type Given } from './given'

// A sheet may give a signal's direction by the trains that obey it (`dispari`) or by where they go (`verso Beta`).
// Which way the kilometres then run differs from line to line.

/** By the words of a sheet, in lower case. */
export type Directions = Record<string, Direction>

const ODD = 'dispari'
const EVEN = 'pari'
const OPPOSITE = { rising: 'falling', falling: 'rising' } as const
const BY_TRACK = /^(?:il)?legale$/
const TOWARDS = /^(?:verso|per|direzione|dir\.?|to|towards?)\s+/
/** A station's own signals may lie this far from the kilometres that are known of it. */
const STATION_REACH_MM = 1_000_000

/** Trains keep left: odd ones run `legale` on the odd track, and `illegale` on the even. */
function wordOf({ way = '', item }: Given): string {
  if (!BY_TRACK.test(way)) return way
  const track = [ODD, EVEN].find((name) => trackKey(name) === trackKey(item.track as string | undefined))
  return track ? ((track === ODD) === (way === 'legale') ? ODD : EVEN) : way
}

/** A station gives the direction only if it lies on one side of every signal that is said to lead to it. */
function towards(word: string, rows: readonly Given[], stations: readonly Whereabouts[]): Direction | undefined {
  const name = TOWARDS.test(word) && stationKey(word.replace(TOWARDS, ''))
  const there = stations.flatMap(({ station, mm }) => (stationKey(station) === name ? mm : []))
  const signals = rows.flatMap(({ item }) => (typeof item.at === 'string' ? kmPointMm(item.at) : []))
  if (there.length === 0 || signals.length === 0) return undefined
  const middle = (Math.min(...there) + Math.max(...there)) / 2
  // A signal inside the station may be its departure signal, which leads away from it.
  if (signals.every((mm) => mm < middle) && signals.some((mm) => mm < Math.min(...there) - STATION_REACH_MM))
    return 'rising'
  if (signals.every((mm) => mm > middle) && signals.some((mm) => mm > Math.max(...there) + STATION_REACH_MM))
    return 'falling'
  return undefined
}

/** Turns such words into directions, and asks once for each that nothing settles. */
export function giveDirections(
  rows: readonly Given[],
  answers: Directions,
  stations: readonly Whereabouts[],
  found: Findings,
): void {
  const said = new Map(Object.entries(answers).map(([word, direction]) => [word.toLowerCase(), direction]))
  const even = said.get(EVEN)
  if (even && !said.has(ODD)) said.set(ODD, OPPOSITE[even])
  const worded = rows.filter(({ way }) => way !== undefined)
  const groups = groupByName(worded, wordOf, (word) => (word === EVEN ? ODD : word))
  for (const [word, group] of groups) {
    const direction = said.get(word) ?? towards(word, group, stations)
    const [first] = group as [Given]
    const at = cellOf(first, 'direction')
    if (BY_TRACK.test(word)) found.problems.push({ cause: 'sheet.wayWithoutTrack', terms: { text: word }, at })
    else if (!direction) found.problems.push({ cause: 'sheet.whichWay', terms: { text: word }, at })
    else {
      for (const row of group) row.item.direction = wordOf(row) === EVEN ? OPPOSITE[direction] : direction
      found.notes.push({ cause: `sheet.way.${direction}`, terms: { text: word }, at: { sheet: at.sheet } })
    }
  }
}
