import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { between, equipmentSets } from '../../tests/cases/random-circuits'
import { RESISTIVE, resistiveProject } from '../../tests/cases/resistive-circuit'
import { operatingPoint } from '../circuit/operating-point'
import type { Circuit, Measured } from '../project/circuit'
import type { EquipmentSet } from '../project/equipment'
import { circuitCase } from '../verify'
import { expectedReadings } from '../rules/visits/expected'
import { fieldReadings, readingsOf } from './measurements'

const read = (measured: Measured, change: Partial<Circuit> = {}, figures: Partial<EquipmentSet> = {}) =>
  readingsOf(resistiveProject([], figures), { ...RESISTIVE, ...change, measured })

describe('a day’s readings', () => {
  it('give the conductance of a matched line, and its other figures that day', () => {
    const { ballast, predicted, provisional } = read({ supplyV: 150, relayV: 75 / Math.E })
    expect(ballast).toMatchObject({ outcome: 'one', conductanceSPerKm: expect.closeTo(1, 8) })
    // The rails show 0.5 Ω everywhere.
    expect(predicted!.thatDay).toMatchObject({
      feedRailV: expect.closeTo(7.5, 6),
      receiverRailV: expect.closeTo(7.5 / Math.E, 6),
      axleCurrentA: expect.closeTo(7.5 / Math.E / 0.56, 6),
      limitShuntOhm: expect.closeTo(0.5 / (3 / Math.E - 1), 5),
    })
    expect(provisional).toBe(false)
  })

  it('are compared at the supply that was read', () => {
    const { ballast, predicted } = read({ supplyV: 135, relayV: 135 / 4.14934 })
    expect(ballast!.conductanceSPerKm).toBeCloseTo(0.5, 4)
    expect(predicted!.wet.relayV).toBeCloseTo(135 / 4.14934, 3)
  })

  it('are compared at the frequency that was read', () => {
    // 4.2105 Ω at 50 Hz is 4 Ω at 47.5 Hz, so 15 V drives 3 A through 3 + j4 Ω.
    const { ballast } = read(
      { supplyV: 150, relayV: 20, frequencyHz: 47.5 },
      {},
      { feedSeriesOhm: { r: 1, x: 4 / 0.95 } },
    )
    expect(ballast!.possibleRelayV![1]).toBeCloseTo(30, 8)
  })

  it.each([
    [52, 'tooHigh'],
    [50.5, 'several'],
    [1, 'tooLow'],
    [0, 'tooLow'],
  ])('have no exact conductance at %d V', (relayV, outcome) => {
    const { ballast, predicted } = read({ supplyV: 150, relayV })
    expect(ballast).toMatchObject({ outcome, conductanceSPerKm: null })
    expect(predicted!.thatDay).toBeNull()
  })

  it('cannot tell dry from wet on 50 m, where wet ballast costs 0.025 S × 0.5 Ω, or 1.3 %', () => {
    const { ballast, predicted } = read({ supplyV: 150, relayV: 72.7 }, { lengthM: 50 })
    expect(ballast!.outcome).toBe('several')
    expect(ballast!.withinErrorSPerKm![0]).toBe(0)
    expect(ballast!.withinErrorSPerKm![1]).toBeGreaterThan(0.5)
    expect(predicted!.thatDay).toBeNull()
  })

  it('infer nothing without both voltages or a solved circuit', () => {
    for (const measured of [{ relayV: 30 }, { supplyV: 150 }, { supplyV: 0, relayV: 30 }]) {
      expect(read(measured)).toMatchObject({ ballast: null, predicted: { supplyV: 150 } })
    }
    expect(read({ supplyV: 150, relayV: 30 }, { lengthM: undefined })).toMatchObject({ ballast: null, predicted: null })
  })

  it('are provisional on a tap that nobody recorded, and on unconfirmed figures', () => {
    expect(read({}, { receiverRatio: undefined })).toMatchObject({ tapsAssumed: true, provisional: true })
    expect(read({}, {}, { confirmed: false })).toMatchObject({ tapsAssumed: false, provisional: true })
  })

  it('are listed only for circuits that have some', () => {
    const dated = { ...RESISTIVE, measured: { date: '2026-03-02' } }
    expect(fieldReadings(resistiveProject([dated]))).toBeUndefined()
    const project = resistiveProject([dated, { ...RESISTIVE, id: 'S', measured: { relayV: 0 } }])
    expect(fieldReadings(project)!.map(({ id }) => id)).toEqual(['S'])
  })
})

describe('on any equipment, against the chain of two-ports', () => {
  const cases = fc.record({ set: equipmentSets, lengthM: between(100, 2000), bond: fc.boolean(), g: between(0.01, 3) })
  const forAny = (test: (circuit: Circuit, set: EquipmentSet, conductance: number) => void) =>
    fc.assert(
      fc.property(cases, ({ set, lengthM, bond, g }) => {
        const circuit = { ...RESISTIVE, lengthM, feedCableM: 300, substationBondAtM: bond ? lengthM / 3 : null }
        test(circuit, set as EquipmentSet, g)
      }),
      { seed: 1982, numRuns: 100 },
    )
  const taps = { feedTapV: 15, receiverRatio: 10 }

  it('the conductance comes back from the relay voltage that it gives', () => {
    forAny((circuit, set, conductanceSPerKm) => {
      const { model } = circuitCase(resistiveProject([], set), circuit)!
      const { relayV } = operatingPoint(model!, taps, { supplyV: 143, conductanceSPerKm })
      expect(read({ supplyV: 143, relayV }, circuit, set).ballast!.conductanceSPerKm).toBeCloseTo(conductanceSPerKm, 6)
    })
  })

  it('the sheet has the same voltages and axle current, and its limit shunt just drops the relay', () => {
    forAny((circuit, set) => {
      const model = circuitCase(resistiveProject([], set), circuit)!.model!
      const { conductanceSPerKm, limitShuntOhm, limitShuntAtM, ...sheet } = expectedReadings(model, taps)[3]!
      const at = (shunt?: { ohm: number; atM: number }) =>
        operatingPoint(model, taps, { supplyV: 150, conductanceSPerKm, shunt })
      for (const name of ['relayV', 'feedRailV', 'receiverRailV'] as const)
        expect(sheet[name]).toBeCloseTo(at()[name], 6)
      expect(sheet.axleCurrentA).toBeCloseTo(at({ ohm: model.equipment.axleOhm, atM: model.lengthM }).shuntA, 6)
      if (limitShuntOhm === null) expect(at().relayV).toBeLessThanOrEqual(set.dropAwayV)
      else expect(at({ ohm: limitShuntOhm, atM: limitShuntAtM! }).relayV).toBeCloseTo(set.dropAwayV, 4)
    })
  })
})
