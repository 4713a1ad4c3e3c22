import { describe, expect, it } from 'vitest'
import { worstCaseOf } from '../rules/track-circuits/regulate'
import type { Circuit } from '../project/circuit'
import { ILLUSTRATIVE_EQUIPMENT, type EquipmentSet } from '../project/equipment'
import type { Project } from '../project/project'
import { circuitCase, verifyCircuit } from '../verify'
import { headroomOf } from './headroom'

const PROJECT: Project = { format: 1, catenaryMm2: 440, circuits: [] }
const LINE: Circuit = { id: '1', kind: 'line', lengthM: 1350, substationDistanceM: 800 }

/** No bonds, no rail impedance, nothing but resistances: a divider that can be worked by hand. */
const DIVIDER: EquipmentSet = {
  ...ILLUSTRATIVE_EQUIPMENT,
  confirmed: true,
  railOhmPerKm: { r: 0, x: 0 },
  reasons: { railOhmPerKm: 'For hand arithmetic' },
  bondOhm: null,
  feedTapsV: [10],
  feedSeriesOhm: { r: 2, x: 0 },
  receiverSeriesOhm: { r: 0, x: 0 },
  receiverRatios: [7],
  relayOhm: { r: 4900, x: 0 },
}

describe('headroom', () => {
  it('says when it rests on a figure that the project contradicts', () => {
    const circuit = { ...LINE, from: '1+000', to: '3+600' }
    expect([circuit, LINE].map((each) => headroomOf(PROJECT, each).inQuestion)).toEqual([true, undefined])
  })

  it('agrees with a divider worked by hand', () => {
    // The relay sees 7 × 9 V / (1 + 2 Ω × (0.01 S + g l)), which is 24 V at g l = 0.8025 S.
    const project = { ...PROJECT, equipment: { divider: DIVIDER } }
    const circuit = { ...LINE, lengthM: 1200, equipment: 'divider', feedCableM: 0, receiverCableM: 0 }
    const { ballast, length, provisional } = headroomOf(project, circuit)
    expect(ballast).toEqual({ highestSPerKm: 0.668, boundBy: 'relay.pickup' })
    expect([1604, 1605]).toContain(length!.longestM)
    expect(length).toMatchObject({ boundBy: 'relay.pickup', taps: { feedTapV: 10, receiverRatio: 7 } })
    expect(provisional).toBe(false)
  })

  it('stops at the length limit where the equipment could go further', () => {
    expect(headroomOf(PROJECT, LINE)).toMatchObject({
      length: { longestM: 2000, boundBy: 'length.max' },
      provisional: true,
    })
  })

  it('gives a conductance that works, one step under one that does not', () => {
    const { model, regulation } = circuitCase(PROJECT, LINE)!
    const { highestSPerKm } = headroomOf(PROJECT, LINE).ballast!
    const margin = (wetSPerKm: number) => worstCaseOf(model!, { wetSPerKm }).performance(regulation!).margin
    expect(margin(highestSPerKm!)).toBeGreaterThanOrEqual(0)
    expect(margin(highestSPerKm! + 0.001)).toBeLessThan(0)
  })

  it('finds the longest length beyond a run of lengths that no taps suit', () => {
    const circuit: Circuit = { ...LINE, kind: 'station', speedKmh: 100, lengthM: 300, substationBondAtM: 5 }
    const lengths = Array.from({ length: 601 }, (_, step) => 300 + step)
    const passing = lengths.filter((lengthM) => verifyCircuit(PROJECT, { ...circuit, lengthM }).result.margin! >= 0)
    expect(passing.length).toBeLessThan(passing.at(-1)! - 299)
    expect(headroomOf(PROJECT, circuit).length!.longestM).toBe(passing.at(-1))
  })

  it('gives no conductance to a circuit that a train would not shunt', () => {
    const { ballast } = headroomOf(PROJECT, { ...LINE, lengthM: 100, feedTapV: 24, receiverRatio: 12 })
    expect(ballast).toEqual({ highestSPerKm: null, boundBy: 'shunt.limit' })
  })

  it('gives no length to equipment that works at none', () => {
    const project = { ...PROJECT, equipment: { feeble: { ...ILLUSTRATIVE_EQUIPMENT, feedTapsV: [3] } } }
    expect(headroomOf(project, { ...LINE, equipment: 'feeble' }).length).toMatchObject({ longestM: null, taps: null })
  })

  it('gives nothing for a circuit that cannot be solved', () => {
    const nothing = { ballast: null, length: null }
    expect(headroomOf(PROJECT, { id: '1', kind: 'line' })).toMatchObject(nothing)
    expect(headroomOf(PROJECT, { ...LINE, unread: { feedCableM: '?' } })).toMatchObject(nothing)
  })
})
