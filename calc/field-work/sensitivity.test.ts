import { describe, expect, it } from 'vitest'
import { RESISTIVE, resistiveProject } from '../../tests/cases/resistive-circuit'
import type { EquipmentSet } from '../project/equipment'
import { verifyCircuit } from '../verify'
import { impedanceAt } from '../circuit/frequency'
import { sensitivityOf } from './sensitivity'

const study = (figures: Partial<EquipmentSet> = {}) => sensitivityOf(resistiveProject([], figures), RESISTIVE)!
const effectOf = (name: string, figures?: Partial<EquipmentSet>) =>
  study(figures).figures.find(({ figure }) => figure === name)!

/** The relay's 135 / 4.14934 V over its pick-up. */
const RATIO = 135 / 4.14934 / 30

describe('which figures matter', () => {
  it('ranks first the pick-up voltage, then the tap, of a circuit that pick-up binds', () => {
    const { margin, boundBy, figures } = study()
    expect([margin, boundBy]).toEqual([expect.closeTo(RATIO - 1, 4), 'relay.pickup'])
    expect(figures.slice(0, 2).map(({ figure, lowered, raised }) => [figure, lowered.margin, raised.margin])).toEqual([
      ['pickUpV', expect.closeTo(RATIO / 0.9 - 1, 4), expect.closeTo(RATIO / 1.1 - 1, 4)],
      ['feedTapsV', expect.closeTo(RATIO * 0.9 - 1, 4), expect.closeTo(RATIO * 1.1 - 1, 4)],
    ])
  })

  it('finds no effect in what does not bind, and leaves out what the circuit lacks', () => {
    for (const name of ['dropAwayV', 'cableOhmPerKm', 'frequencyHz']) expect(effectOf(name).effect).toBe(0)
    for (const name of ['bondOhm', 'feedRatingVa', 'idealPhaseDeg']) expect(effectOf(name)).toBeUndefined()
  })

  it('names the rule that takes over', () => {
    // The shorted feed draws 16.5² / 1 = 272.25 VA.
    const { lowered, raised } = effectOf('feedRatingVa', { feedRatingVa: 300 })
    expect(lowered).toEqual({ margin: expect.closeTo(270 / 272.25 - 1, 8), boundBy: 'feed.rating' })
    expect(raised.boundBy).toBe('relay.pickup')
  })

  it('varies the bond that is installed', () => {
    const bond = { r: 0.2, x: 2 }
    const project = resistiveProject([], { bondOhm: bond, bondOhmByType: { 'CI.500': bond } })
    const names = sensitivityOf(project, { ...RESISTIVE, bond: 'CI.500' })!.figures.map(({ figure }) => figure)
    expect(names.filter((name) => name.startsWith('bondOhm'))).toEqual(['bondOhmByType.CI.500'])
  })

  it('scales coils with the frequency and capacitors against it', () => {
    expect(impedanceAt({ r: 1, x: 2 }, 47.5)).toEqual({ r: 1, x: 1.9 })
    expect(impedanceAt({ r: 1, x: -1.9 }, 47.5)).toEqual({ r: 1, x: -2 })
    const at = (k: number) => ({
      railOhmPerKm: { r: 1, x: 0.5 * k },
      bondOhm: { r: 0.2, x: 2 * k },
      feedSeriesOhm: { r: 1, x: -0.3 / k },
      relayOhm: { r: 100, x: 20 * k },
    })
    const marginAt = (k: number) => verifyCircuit(resistiveProject([], at(k)), RESISTIVE).result.margin!
    const { lowered, raised } = effectOf('frequencyHz', at(1))
    expect([lowered.margin, raised.margin]).toEqual([
      expect.closeTo(marginAt(0.95), 9),
      expect.closeTo(marginAt(1.02), 9),
    ])
  })

  it('has nothing to say of a circuit that cannot be solved', () => {
    expect(sensitivityOf(resistiveProject(), { ...RESISTIVE, lengthM: undefined })).toBeNull()
  })
})
