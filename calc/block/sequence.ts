import { aheadMm, type Direction } from '../project/block'
import { kmPointAt, kmPointMm, toMm, type KmPoint } from '../project/distance'
import type { Code } from '../rules/block/code-timing'
import { measureAlong, type Measure, type Run, type Section } from './runs'

// CT 1982 II-3-03, II-3-04 and II-3-06. The sequence is derived, not checked: it has no verdict.

/** Past a green the code is 270 only if the next signal stands at least this far before a restrictive one. */
export const FULL_GREEN_M = 2700

/** A signal is held at danger, or cleared for a diverging route at 30, 60 or 100 km/h. */
export const SETTINGS = ['danger', 'diverging30', 'diverging60', 'diverging100'] as const
export type Setting = (typeof SETTINGS)[number]

export interface Train {
  /** Its first axle. */
  at: KmPoint
  lengthM?: number
}

/** What is happening on one run. Every signal that it does not name is free to clear. */
export interface Scenario {
  trains?: readonly Train[]
  settings?: readonly { signal: string; setting: Setting }[]
  /** Ids of the signals past which a temporary slow-down cuts out code 270. */
  slowDowns?: readonly string[]
}

/** `diverging` stands for whichever aspect admits a train to a diverging route: the circular does not name it. */
export type Aspect = 'red' | 'diverging' | 'yellow' | 'yellowGreen' | 'flashingYellow' | 'green'

/** Each reason, with the aspect and the code that go with it. */
const INDICATIONS = {
  occupied: { aspect: 'red', code: null },
  heldAtDanger: { aspect: 'red', code: null },
  divergingRoute: { aspect: 'diverging', code: null },
  beforeRed: { aspect: 'yellow', code: 75 },
  beforeDiverging: { aspect: 'yellowGreen', code: 120 },
  flashingBeforeCaution: { aspect: 'flashingYellow', code: 180 },
  // Case b), "white" in the cab.
  beforeCaution: { aspect: 'green', code: 180 },
  restrictionNear: { aspect: 'green', code: 180 },
  slowDown: { aspect: 'green', code: 180 },
  // Case a).
  clear: { aspect: 'green', code: 270 },
  clearAssumed: { aspect: 'green', code: 270 },
} as const satisfies Record<string, { aspect: Aspect; code: Code | null }>

export type Reason = keyof typeof INDICATIONS

export interface SectionState {
  signal: string
  at: KmPoint
  /** The section past the signal, in the direction of travel. */
  from: KmPoint
  to: KmPoint
  lengthM: number
  aspect: Aspect
  /** What reaches the signal from its section. Null when nothing does. */
  code: Code | null
  /** In an occupied section, what the leading train reads: the code is fed from the far end, against the train. */
  trainCode: Code | null
  reason: Reason
  /** False for a section with fixed-current circuits, which carries no code whatever the aspect. */
  coded: boolean
}

/** What a section knows of the line beyond it. */
interface Ahead {
  aspect: Aspect
  /** From the next signal to the first one at danger or set for a diverging route. */
  toRestrictionMm: number
}

function whenClear({ signal }: Section, ahead: Ahead | undefined, slowedDown: boolean): Reason {
  if (ahead?.aspect === 'red') return 'beforeRed'
  if (ahead?.aspect === 'diverging') return 'beforeDiverging'
  if (ahead?.aspect === 'yellow' || ahead?.aspect === 'yellowGreen') {
    return signal.flashingYellow ? 'flashingBeforeCaution' : 'beforeCaution'
  }
  if (ahead && ahead.toRestrictionMm < toMm(FULL_GREEN_M)) return 'restrictionNear'
  if (slowedDown) return 'slowDown'
  return ahead ? 'clear' : 'clearAssumed'
}

/** The last section has no known end, so any train past its start occupies it. */
function occupies(train: Train, direction: Direction, { startMm, releaseMm }: Section, isLast: boolean): boolean {
  const headMm = kmPointMm(train.at)
  const tailPastReleaseMm = aheadMm(direction, releaseMm, headMm) - toMm(train.lengthM ?? 0)
  return aheadMm(direction, startMm, headMm) >= 0 && (isLast || tailPastReleaseMm < 0)
}

/** Each signal's aspect and each section's code, in the order of travel. Past the last signal the line is clear. */
export function codeSequence(run: Run, scenario: Scenario = {}): SectionState[] {
  return sequenceAlong(run, measureAlong(run), scenario)
}

export function sequenceAlong(run: Run, runningMm: Measure, scenario: Scenario = {}): SectionState[] {
  const { sections, direction } = run
  const settings = new Map(scenario.settings?.map(({ signal, setting }) => [signal, setting]))
  const slowDowns = new Set(scenario.slowDowns)
  const states: SectionState[] = []
  let next: Ahead | undefined
  let restrictionMm: number | undefined
  for (const section of [...sections].reverse()) {
    const { signal, signalMm, startMm, endMm, coded } = section
    const trains = scenario.trains?.filter((train) => occupies(train, direction, section, next === undefined)) ?? []
    const [fed, setting] = [whenClear(section, next, slowDowns.has(signal.id)), settings.get(signal.id)]
    let reason = fed
    if (setting !== undefined) reason = setting === 'danger' ? 'heldAtDanger' : 'divergingRoute'
    if (trains.length > 0) reason = 'occupied'
    const { aspect, code } = INDICATIONS[reason]
    // A train whose head has left the section shunts its feed, and so takes the code from any train behind it.
    // In the last section the code would only be assumed.
    const readable = next && trains.every(({ at }) => aheadMm(direction, kmPointMm(at), endMm) > 0)
    states.push({
      signal: signal.id,
      at: kmPointAt(signalMm),
      from: kmPointAt(startMm),
      to: kmPointAt(endMm),
      lengthM: runningMm(startMm, endMm) / 1000,
      aspect,
      code: coded ? code : null,
      trainCode: coded && reason === 'occupied' && readable ? INDICATIONS[fed].code : null,
      reason,
      coded,
    })
    if (aspect === 'red' || aspect === 'diverging') restrictionMm = signalMm
    next = { aspect, toRestrictionMm: restrictionMm === undefined ? Infinity : runningMm(signalMm, restrictionMm) }
  }
  return states.reverse()
}
