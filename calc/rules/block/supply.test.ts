import { describe, expect, it } from 'vitest'
import type { Feeder } from '../../project/block'
import type { Circuit, Measured } from '../../project/circuit'
import { verify } from '../../verify'

function supply(measured?: Measured, feeder?: Feeder, coding?: Circuit['coding']) {
  const { checks } = verify({ format: 1, feeder, circuits: [{ id: '1', kind: 'line', measured, coding }] })
  return checks.filter(({ rule }) => rule === 'supply.quality')
}

describe('supply.quality', () => {
  it.each([
    ['supplyV', 135, 134.99],
    ['supplyV', 157.5, 157.51],
    ['frequencyHz', 47.5, 47.49],
    ['frequencyHz', 51, 51.01],
    ['distortionPercent', 10, 10.01],
  ])('%s passes at %d and fails at %d', (field, limit, past) => {
    expect(supply({ [field]: limit })).toMatchObject([{ subject: '1', status: 'pass', limit }])
    expect(supply({ [field]: past })).toMatchObject([{ subject: '1', status: 'fail', limit }])
  })

  it('only warns on a fixed-current circuit, whose limits are borrowed', () => {
    expect(supply({ supplyV: 120 }, undefined, 'fixed')).toMatchObject([{ status: 'warn' }])
  })

  it('makes no check without a reading or a feeder', () => {
    expect(supply({ relayV: 30 })).toEqual([])
  })

  it.each([
    [{ voltageV: 380 }, ['pass']],
    [{ voltageV: 380, centreEarthed: false }, ['pass']],
    [{ voltageV: 400 }, ['warn']],
    [{ voltageV: 1000, centreEarthed: true }, ['pass', 'pass']],
    [{ voltageV: 1000, centreEarthed: false }, ['pass', 'fail']],
    [{ voltageV: 1000 }, ['pass', 'incomplete']],
    [{ voltageV: 999, centreEarthed: false }, ['warn', 'fail']],
    [{ centreEarthed: true }, ['incomplete']],
  ])('the feeder %o: %o', (feeder, statuses) => {
    expect(supply(undefined, feeder).map(({ status }) => status)).toEqual(statuses)
  })
})
