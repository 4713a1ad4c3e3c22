import { describe, expect, it } from 'vitest'
import { explainCircuit } from '../../explain'
import type { Circuit, Measured } from '../../project/circuit'

function timing(measured: Measured, coding?: Circuit['coding']) {
  const { checks } = explainCircuit({ format: 1, circuits: [] }, { id: '1', kind: 'line', measured, coding })
  return checks.filter(({ rule }) => rule === 'code.timing')
}

describe('code.timing', () => {
  it.each([
    [280, 520, 'pass'],
    [279.9, 520.1, 'fail'],
    [520, 280, 'pass'],
    [520.1, 279.9, 'fail'],
    [77.7, 144.3, 'pass'],
    [116.55, 216.45, 'pass'],
    [0, 800, 'fail'],
    [0, 0, 'incomplete'],
  ])('ON %d ms and OFF %d ms: %s', (codeOnMs, codeOffMs, status) => {
    expect(timing({ codeOnMs, codeOffMs }).map((check) => check.status)).toEqual([status, status])
  })

  it('gives each phase’s share, with its working', () => {
    const checks = timing({ codeOnMs: 200, codeOffMs: 300 })
    expect(checks).toMatchObject([
      { value: 40, limit: 35 },
      { value: 60, limit: 65 },
    ])
    expect(checks.map(({ working }) => working!.at(-1)!.value)).toEqual([40, 60])
  })

  it.each([
    [400, { code: 75, rate: 75, deviationPercent: 0 }],
    [240, { code: 120, rate: 125, deviationPercent: 4.2 }],
    [200, { code: 180, rate: 150, deviationPercent: -16.7 }],
    [100, { code: 270, rate: 300, deviationPercent: 11.1 }],
  ])('shows the nearest code for phases of %d ms', (ms, terms) => {
    const [on] = timing({ codeOnMs: ms, codeOffMs: ms })
    expect(on!.status).toBe('pass')
    expect(on!.notes).toContainEqual({ code: 'nearestCode', terms })
  })

  it.each([
    // 120 a minute is a period of 500 ms: 132 is 454.55 ms, and 108 is 555.56 ms.
    [227.3, []],
    [227.2, ['warn']],
    [277.7, []],
    [277.8, ['warn']],
    [0.4, ['warn']],
  ])('warns of a rate over 10 %% from every code: phases of %d ms', (ms, statuses) => {
    const rates = timing({ codeOnMs: ms, codeOffMs: ms }).filter(({ aspect }) => aspect === 'rate')
    expect(rates.map(({ status }) => status)).toEqual(statuses)
  })

  it('is incomplete with one phase, and absent with none or on a fixed current', () => {
    expect(timing({ codeOnMs: 400 })).toMatchObject([{ status: 'incomplete', missing: ['measured.codeOffMs'] }])
    expect(timing({ codeOffMs: 400 })).toMatchObject([{ status: 'incomplete', missing: ['measured.codeOnMs'] }])
    expect(timing({ relayV: 30 })).toEqual([])
    expect(timing({ codeOnMs: 100, codeOffMs: 700 }, 'fixed')).toEqual([])
  })
})
