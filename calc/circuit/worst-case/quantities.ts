import { TOLERANCED_FIGURES, type TolerancedFigure } from '../../project/equipment'
import type { Worksheet } from '../../working/step'
import { CLEAR_TRACK_FIGURES } from '../limits/variation'
import {
  writeAxleCurrent,
  writeClearTrack,
  writeHighestLoad,
  writeLimitShunt,
  writeRelayVoltage,
  writeShortedFeed,
} from '../working'
import type { Study } from '../working/ends'
import type { Rails } from './rails'

interface Definition {
  unit: string
  /** Enough to tell circuits apart in a list. */
  decimals: number
  /** The name under which a regulation keeps the state that was worst for it. */
  stateKey: string
  /** In one state. It need not be exact where it is better than the worst so far. */
  measure(rails: Rails, supplyV: number, worstSoFar: number): number
  /** The quick figure of `bounds.ts` that it can be no better than. */
  estimate: 'shunt' | 'relay' | 'axle' | 'feed'
  /** The figures whose tolerances can move it. */
  figures: readonly TolerancedFigure[]
  write(sheet: Worksheet, study: Study): void
}

/** What the solver can find. Each key names a result, and its words are the message `field.<key>`. */
export const QUANTITIES = {
  limitShuntOhm: {
    unit: 'Ω',
    decimals: 4,
    stateKey: 'shuntState',
    measure: (rails, supplyV, worstSoFar) => rails.limitShuntOhm(supplyV, worstSoFar),
    estimate: 'shunt',
    figures: CLEAR_TRACK_FIGURES,
    write: writeLimitShunt,
  },
  relayClearV: {
    unit: 'V',
    decimals: 2,
    stateKey: 'relayState',
    measure: (rails, supplyV) => rails.effectiveRelayV(supplyV),
    estimate: 'relay',
    figures: CLEAR_TRACK_FIGURES,
    write: writeRelayVoltage,
  },
  axleCurrentA: {
    unit: 'A',
    decimals: 3,
    stateKey: 'axleState',
    measure: (rails, supplyV) => rails.axleCurrentA(supplyV),
    estimate: 'axle',
    figures: TOLERANCED_FIGURES,
    write: writeAxleCurrent,
  },
  feedShortedVa: {
    unit: 'VA',
    decimals: 1,
    stateKey: 'feedState',
    measure: (rails, supplyV) => rails.shortedVa(supplyV),
    estimate: 'feed',
    figures: ['feedSeriesOhm', 'cableOhmPerKm'],
    write: writeShortedFeed,
  },
  feedHighestVa: {
    unit: 'VA',
    decimals: 1,
    stateKey: 'feedHighestState',
    measure: (rails, supplyV) => rails.highestVa?.(supplyV) ?? NaN,
    estimate: 'feed',
    figures: CLEAR_TRACK_FIGURES,
    write: writeHighestLoad,
  },
  relayHighestV: {
    unit: 'V',
    decimals: 2,
    stateKey: 'relayHighestState',
    measure: (rails, supplyV) => Math.max(...rails.relaysV(supplyV)),
    estimate: 'relay',
    figures: CLEAR_TRACK_FIGURES,
    write(sheet, study) {
      const sizes = writeClearTrack(sheet, study).map((phasor) => `abs(${phasor})`)
      sheet.step('U_max', sizes.length > 1 ? `max(${sizes.join(', ')})` : sizes.join(), 'V')
    },
  },
} as const satisfies Record<string, Definition>

export type Quantity = keyof typeof QUANTITIES

/** A quantity to be found at its worst, in given conditions. */
export interface Demand {
  quantity: Quantity
  supplyV: number
  conductanceSPerKm: number
  /** The other end of a range of ballast, for a quantity whose worst may lie anywhere in it. */
  toSPerKm?: number
  operator: '>=' | '<='
  /** Undefined for a figure that is wanted and not judged. */
  limit: number | undefined
}

/** How many times over a value meets its limit: 1 on the limit, and less when it fails. */
export function cover(value: number, isFloor: boolean, limit: number): number {
  return isFloor ? value / limit : limit / value
}
