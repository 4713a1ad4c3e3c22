import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { RESISTIVE, resistiveProject } from '../cases/resistive-circuit'
import { describePdf, pagesOf } from '../report/pdf'
import { temporaryFolder } from '../temporary-folder'
import { binario, fileHolding } from './binario'

const PROJECT = resistiveProject([
  { ...RESISTIVE, measured: { date: '2026-03-02', supplyV: 150, relayV: 27.591, axleCurrentA: 4.9 } },
  { ...RESISTIVE, id: 'chosen', feedTapV: undefined, feedCableM: undefined, measured: { supplyV: 150, relayV: 60 } },
  { ...RESISTIVE, id: 'weak', feedTapV: 10 },
  { id: 'blank', kind: 'line' },
])
const run = (command: string, flags = '') =>
  binario([command, fileHolding(PROJECT), ...flags.split(' ').filter(Boolean)])
const plain = (text: string) => text.replace(/[ \u00a0]+/g, ' ')

describe('readings on the command line', () => {
  it('are in the JSON of check, only when there are some', () => {
    const { fieldReadings } = JSON.parse(run('check', '--json').stdout)
    expect(fieldReadings).toMatchObject([
      { id: 'R', ballast: { outcome: 'one', conductanceSPerKm: expect.closeTo(1, 4) }, provisional: false },
      { id: 'chosen', ballast: { outcome: 'tooHigh' }, tapsAssumed: true, provisional: true },
    ])
    expect(JSON.parse(run('readings', '--json').stdout).circuits).toEqual(fieldReadings)
    expect(binario(['check', fileHolding(resistiveProject()), '--json']).stdout).not.toContain('fieldReadings')
  })

  it('are put in words', () => {
    const text = plain(run('readings').stdout)
    expect(text).toMatch(/Inferred ballast conductance: 1\.00+ S\/km\nThat is above the 0.5 S\/km/)
    expect(text).toContain('No conductance explains the readings*\nOn any ballast the relay would have at most 50.00 V')
    expect(text).toContain('chosen by Binario, not recorded as set')
  })
})

describe('binario sensitivity', () => {
  it('ranks the figures', () => {
    expect(JSON.parse(run('sensitivity', '--circuit R --json').stdout).figures[0].figure).toBe('pickUpV')
    expect(plain(run('sensitivity', '--circuit chosen --lang it').stdout)).toContain('eccitazione +20,5 %* −1,4 %*')
  })

  it('refuses a circuit that cannot be solved', () => {
    expect(run('sensitivity', '--circuit blank')).toMatchObject({ status: 2, stdout: '' })
  })
})

describe('deriving figures', () => {
  const derive = (flags: string) => binario(flags.split(' '))

  it('gives an impedance, from a negative phase too', () => {
    const { stdout } = derive('derive-impedance --volts 10 --amperes 2 --phase -60')
    expect(plain(stdout)).toBe('Impedance: 2.5 − j4.33 Ω (5 ∠ −60°)\n')
  })

  it('gives the rails of the published table at 900 m, and refuses its tests swapped', () => {
    const tests = (open: string, short: string) =>
      `derive-rails --length 900 --${open}-volts 1.2899 --${open}-amperes 0.9695 --${open}-phase 15.06 ` +
      `--${short}-volts 1.2896 --${short}-amperes 1.2899 --${short}-phase 51.88 --json`
    expect(JSON.parse(derive(tests('open', 'short')).stdout)).toMatchObject({
      railOhmPerKm: { r: expect.closeTo(0.52, 2), x: expect.closeTo(1.224, 2) },
      conductanceSPerKm: expect.closeTo(1, 2),
    })
    expect(derive(tests('short', 'open'))).toMatchObject({ status: 2, stderr: expect.stringContaining('not swapped') })
  })
})

describePdf('field work in the report', () => {
  function pages(project: object, ...flags: string[]): string[] {
    const file = join(temporaryFolder(), 'out.pdf')
    binario(['report', fileHolding(project), '-o', file, ...flags])
    return pagesOf(readFileSync(file))
  }

  it('prints one adjustment sheet a circuit, and says what is wrong with each', () => {
    const [sound, chosen, weak, blank, ...more] = pages(PROJECT, '--only', 'adjustment-sheets')
    expect(more).toEqual([])
    // 150 / 4.14934 V on wet ballast.
    expect(sound).toMatch(/Feed tap 15 V given in the project.*Relay voltage \(V\)( [\d.]+){5} 36\.2 .*Signature/)
    expect(sound).not.toContain('◈')
    expect(chosen).toMatch(/Feed tap 15 V ◈ chosen by Binario.*36\.2 ◈/)
    expect(weak).toMatch(/This circuit fails its verification.*they do not meet the limits/)
    expect(blank).toContain('This circuit cannot be solved')
    expect(blank).not.toContain('Taps to set')
  })

  it('keeps the fullest sheet on one page', () => {
    const long = 'nome molto lungo '.repeat(30)
    const circuit = { id: long, kind: 'line', from: '0+000', to: '9+000', track: long, station: long, bond: 'CI.180' }
    const measured = { supplyV: 1, limitShuntOhm: 0.1, axleCurrentA: 1, codeOnMs: 1, codeOffMs: 9, frequencyHz: 40 }
    const { equipment } = resistiveProject([], { confirmed: false, idealPhaseDeg: 10, feedRatingVa: 5, dropAwayV: 1 })
    const circuits = [{ ...circuit, substationDistanceM: 10, unbalanceA: 900, equipment: 'resistive', measured }]
    expect(pages({ ...PROJECT, equipment, circuits }, '--only', 'adjustment-sheets', '--lang', 'it')).toHaveLength(1)
  })

  it('has the readings unasked, and the ranking on request', () => {
    const text = pages(PROJECT, '--include', 'sensitivity').join(' ')
    expect(text).toMatch(/Field readings.*Inferred ballast conductance: 1\.00.*No conductance explains the readings ◈/)
    expect(text).toMatch(/Pick-up voltage \+20\.5 % ✖ −1\.4 %/)
    expect(pages(resistiveProject()).join(' ')).not.toContain('Field readings')
  })
})
