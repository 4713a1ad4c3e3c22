import { expect, it } from 'vitest'
import { readNumber } from './number'
import { SPELLINGS } from './units'

/** What 2 of each unit is in the unit of a field, by the meaning of its prefix. */
const TWO_OF: [spellings: string, is: number, unit: string][] = [
  ['m mt ml metri metro metre metres meter meters', 2, 'm'],
  ['km chilometri kilometres kilometers', 2000, 'm'],
  ['cm', 0.02, 'm'],
  ['mm', 0.002, 'm'],
  ['km/h kmh kph km/ora', 2, 'km/h'],
  ['mm2 mmq mm^2 sqmm', 2, 'mm²'],
  ['cm2 cmq', 200, 'mm²'],
  ['A amp ampere amperes', 2, 'A'],
  ['kA', 2000, 'A'],
  ['mA', 0.002, 'A'],
  ['V volt volts', 2, 'V'],
  ['kV', 2000, 'V'],
  ['mV', 0.002, 'V'],
  ['VA', 2, 'VA'],
  ['kVA', 2000, 'VA'],
  ['kW', 2, 'kW'],
  ['MW', 2000, 'kW'],
  ['Ω ohm ohms', 2, 'Ω'],
  ['kΩ kohm', 2000, 'Ω'],
  ['mΩ mohm milliohm', 0.002, 'Ω'],
  ['MΩ Mohm', 2_000_000, 'Ω'],
  ['Ω/km ohm/km', 2, 'Ω/km'],
  ['Ω/m ohm/m', 2000, 'Ω/km'],
  ['S/km', 2, 'S/km'],
  ['s sec secondi seconds', 2000, 'ms'],
  ['ms msec', 0.002, 's'],
  ['Hz', 2, 'Hz'],
  ['kHz', 2000, 'Hz'],
  ['° o deg gradi', 2, '°'],
  ['% percent percento', 2, '%'],
]
const cases = TWO_OF.flatMap(([spellings, is, unit]) => spellings.split(' ').map((name) => [name, is, unit] as const))
const read = (text: string, unit: string, header?: string) =>
  readNumber({ unit, min: 0, max: Infinity }, text, { unit: header })

it.each(cases)('2 %s is %d %s, in a cell and in a header, and nothing else', (name, is, unit) => {
  expect(read(`2 ${name}`, unit)).toEqual({ value: is })
  expect(read('2', unit, name)).toEqual({ value: is })
  const others = ['m', 'km/h', 'mm²', 'A', 'V', 'VA', 'kW', 'Ω', 'Ω/km', 'S/km', 's', 'Hz', '°', '%']
  expect(others.filter((other) => !read(`2 ${name}`, other).problem)).toHaveLength(1)
})

it('has a case for every spelling', () => {
  expect(new Set(cases.map(([name]) => name.toLowerCase()))).toEqual(new Set(SPELLINGS))
})
