import type { CrossingGroup } from '../../../calc/project/single-track'
import { provisionsOf, type CrossingPlace } from '../../../calc/single-track/provisions'
import type { ReversalProof } from '../../../calc/single-track/reachable'
import { farFrom, relaysAt, type BlockState, type Move, type StationName } from '../../../calc/single-track/reversal'
import type { SingleLineMeasure } from '../../../calc/single-track/single-line'
import type { TestStep } from '../../../calc/single-track/test-sequence'
import { fieldLabel } from '../../project/fields/label'
import type { Translator } from '../../messages/translator'

/** By place. Empty until the group has its scheme. */
export function provisionWords(
  say: Translator,
  { scheme, crossings }: CrossingGroup,
): { place: string; items: string[] }[] {
  const byPlace = new Map<CrossingPlace, string[]>()
  for (const { place, id } of scheme ? provisionsOf(scheme) : []) {
    byPlace.set(place, [...(byPlace.get(place) ?? []), say.t(`provision.${id}`, { crossings: crossings.length })])
  }
  return [...byPlace].map(([place, items]) => ({ place: say.t(`crossings.place.${place}`), items }))
}

export function measureWords(
  say: Translator,
  { id, point, dependsOn }: SingleLineMeasure,
): { point: string; text: string; doubt?: string } {
  const fields = dependsOn.map((question) => fieldLabel(say, question)).join(', ')
  return {
    point: point === 'closing' ? say.t('singleLine.closing') : say.t('singleLine.point', { point }),
    text: say.t(`measure.${id}`),
    doubt: dependsOn.length > 0 ? say.t('singleLine.dependsOn', { fields }) : undefined,
  }
}

/** The circular numbers the relays of X with 1, and those of Y with 2. */
const NUMBER: Record<StationName, string> = { X: '1', Y: '2' }

export function moveWords(say: Translator, { event, station }: Move): string {
  if (station === undefined) return say.t(`reversal.event.${event}`)
  return say.t(`reversal.event.${event}`, { here: station, far: farFrom(station), n: NUMBER[station] })
}

export function testStepWords(say: Translator, { move, takesEffect }: Pick<TestStep, 'move' | 'takesEffect'>): string {
  return takesEffect ? moveWords(say, move) : say.t('reversal.noEffect', { move: moveWords(say, move) })
}

export const RELAYS = ['rc', 'r', 'c', 'z', 'zcp', 'zca', 'ya', 'yb', 'signal'] as const

export interface RelayWords {
  /** As in the circular, such as `Zcp`. */
  name: string
  role: string
  on: boolean
  state: string
  /** One character, for a table of many steps. */
  sign: string
}

export function relayWords(say: Translator, block: BlockState, station: StationName): RelayWords[] {
  const relays = relaysAt(block, station)
  return RELAYS.map((relay) => {
    const on = relays[relay]
    const kind = relay === 'c' || relay === 'signal' ? relay : 'relay'
    const side = on ? 'on' : 'off'
    return {
      name: relay === 'signal' ? say.t('reversal.signal') : relay.replace(/^./, (first) => first.toUpperCase()),
      role: say.t(`reversal.role.${relay}`),
      on,
      state: say.t(`reversal.${kind}.${side}`),
      sign: say.t(`reversal.${kind}.${side}.sign`),
    }
  })
}

export function proofWords(say: Translator, proof: ReversalProof): string[] {
  return [
    say.t('reversal.proof.explored', { states: proof.states, moves: proof.moves }),
    say.t('reversal.proof.opposed', { found: proof.opposedDepartures }),
    say.t('reversal.proof.occupied', { found: proof.reversalsWhileOccupied }),
  ]
}
