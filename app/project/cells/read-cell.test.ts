import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { KM_POINT, kmPointAt } from '../../../calc/project/distance'
import { CIRCUIT_FIELDS } from '../fields/circuit-fields'
import { printValue, type Field, type FieldValue } from '../fields/field'
import { LANGUAGES } from '../../messages/entry'
import { translator } from '../../messages/translator'
import { describeProblem } from '../problems/describe'
import { readImpedance } from './impedance'
import { readNumberList } from './number-list'
import { readPasted, splitPasted } from './pasted'
import { printCell } from './print-cell'
import { readCell, type CellContext } from './read-cell'

const field = (path: string) => CIRCUIT_FIELDS.find((candidate) => candidate.path === path)!
const outcome = ({ value, problem }: { value?: unknown; problem?: { cause: string } }) => problem?.cause ?? value
const italian: CellContext = { language: 'it' }
const english: CellContext = { language: 'en' }
const SEEDED = { seed: 1982, numRuns: 2000 }

describe('a typed cell', () => {
  it.each<[string, string | number, CellContext, unknown]>([
    ['lengthM', '35,5', english, 35.5],
    ['lengthM', '35.5', italian, 35.5],
    ['lengthM', '2.000,50', english, 2000.5],
    ['lengthM', '1,234.56', italian, 1234.56],
    ['lengthM', '1\u00a0350', {}, 1350],
    ['lengthM', '0,435', {}, 0.435],
    ['lengthM', '1,35E+03', {}, 1350],
    ['lengthM', '1.350', english, 'cell.twoReadings'],
    ['lengthM', '1.350', italian, 'cell.twoReadings'],
    ['lengthM', '1,350', italian, 'cell.twoReadings'],
    ['lengthM', '2.001', italian, 'cell.twoReadingsAddZero'],
    ['lengthM', '1.350', { decimal: 'comma' }, 1350],
    ['lengthM', '1.350', { decimal: 'point' }, 1.35],
    ['lengthM', '1,35 km', {}, 1350],
    ['lengthM', '1.350 km', italian, 1350],
    ['lengthM', '900 m', { unit: 'km' }, 900],
    ['substationDistanceM', 4.35, { unit: 'km' }, 4350],
    ['lengthM', '35 5', {}, 'cell.notANumber'],
    ['lengthM', '1,2,3', {}, 'cell.notANumber'],
    ['lengthM', '12 ft', {}, 'cell.wrongUnit'],
    ['lengthM', '100-200', {}, 'cell.wrongUnit'],
    ['lengthM', '-5', {}, 'cell.outOfRange'],
    ['lengthM', '1e999', {}, 'cell.outOfRange'],
    ['lengthM', ' – ', {}, undefined],
    ['catenaryMm2', '440 mmq', {}, 440],
    ['measured.axleCurrentA', '2.700', italian, 'cell.twoReadings'],
    ['measured.axleCurrentA', '2,700', italian, 2.7],
    ['measured.limitShuntOhm', '250 mΩ', {}, 0.25],
    ['measured.limitShuntOhm', '1 MΩ', {}, 1e6],
    ['substationBondAtM', 'Nessuna', {}, null],
    ['from', 'km 12+345', {}, '12+345'],
    ['from', '12,345', {}, '12+345'],
    ['from', '12.345', { decimal: 'comma' }, '12+345'],
    ['from', '12+345,6', {}, '12+345.6'],
    ['from', '12', {}, '12+000'],
    ['from', '12,35', {}, '12+350'],
    ['from', 12.35, {}, '12+350'],
    ['from', '12350', { unit: 'm' }, '12+350'],
    ['from', '1999', {}, '1999+000'],
    ['from', '2000', {}, 'cell.kmOrMetres'],
    ['from', 12350, { unit: 'km' }, 'cell.kmOrMetres'],
    ['from', '26+50', {}, 'cell.kmShortMetres'],
    ['from', '26+1050', {}, 'cell.kmLongMetres'],
    ['from', '26.0+100', {}, 'cell.kmNotWhole'],
    ['from', '-1', {}, '-1+000'],
    ['from', 'km −0+350', {}, '-0+350'],
    ['from', '-1+350,5', {}, '-1+350.5'],
    ['from', -0.35, {}, '-0+350'],
    ['from', '-150', { unit: 'm' }, '-0+150'],
    ['from', '-0+000', {}, '0+000'],
    ['from', '-2500', {}, 'cell.kmOrMetres'],
    ['from', '0+-350', {}, 'cell.notAKmPoint'],
    ['lengthM', '900 850', {}, 'cell.twoNumbers'],
    ['lengthM', '=200+150', italian, 350],
    ['lengthM', '= 2 x (100,5 − 20) + 9/2', italian, 165.5],
    ['lengthM', '=1000/3', english, 333.333],
    ['unbalanceA', '=0,1+0,2', italian, 0.3],
    ['unbalanceA', '=2/3', italian, 0.666667],
    ['lengthM', '=1.350+10', italian, 'cell.twoReadings'],
    ['lengthM', '=100-200', italian, 'cell.outOfRange'],
    ['lengthM', '=1/0', italian, 'cell.notArithmetic'],
    ['lengthM', '=A1+5', italian, 'cell.notArithmetic'],
    ['lengthM', '=(1+2', italian, 'cell.notArithmetic'],
    ['lengthM', '=1 2', italian, 'cell.notArithmetic'],
    ['lengthM', '=13+350-12+100', italian, 'cell.kmInArithmetic'],
    ['lengthM', '=200+150', {}, 'cell.notANumber'],
    ['note', '=200+150', italian, '=200+150'],
    ['from', '=12+345', italian, '12+345'],
    ['from', '=12+345+700', italian, '13+045'],
    ['from', '=0+100-2*75', italian, '-0+050'],
    ['from', '=12+50', italian, 'cell.kmShortMetres'],
    ['from', '=12+345+1+200', italian, 'cell.kmArithmetic'],
    ['kind', 'Piena linea', {}, 'line'],
    ['kind', 'S', {}, 'station'],
    ['kind', '', {}, 'cell.required'],
    ['bond', 'C.I.300', {}, 'CI.300'],
    ['bond', 300, {}, 'CI.300'],
    ['bond', '3.00', {}, 'cell.notAChoice'],
    ['permanentOccupation', 'SÌ', {}, true],
    ['permanentOccupation', 'falso', {}, false],
    ['permanentOccupation', 'sì?', {}, 'cell.notAFlag'],
    ['id', ' 007 ', {}, '007'],
    ['id', '1E3', {}, '1E3'],
    ['measured.date', '21/12/26', {}, '2026-12-21'],
    ['measured.date', '01/02/2026', italian, '2026-02-01'],
    ['measured.date', '01/02/2026', english, 'cell.twoDates'],
    ['measured.date', '2026-02-30', {}, 'cell.notADate'],
    ['measured.date', '2999-07-14', {}, 'visit.impossibleDate'],
  ])('%s %j with %j gives %j', (path, text, context, expected) => {
    expect(outcome(readCell(field(path), text, context))).toBe(expected)
  })

  const figures = fc.string({ unit: fc.constantFrom(...'0011223456789..,,+- ekm/∠j==(*'), maxLength: 12 })
  const anyText = fc.oneof(figures, fc.string({ unit: 'binary' }))

  it('gives a sound value or a problem in words, for any text', () => {
    const holds = (target: Field, text: string, language: 'it' | 'en') => {
      const { value, problem } = readCell(target, text, { language })
      if (problem) expect(describeProblem(translator(language), problem)).not.toMatch(/^cell\./)
      else if (value != null && target.type === 'km') expect(value).toMatch(KM_POINT)
      else if (value != null && target.type === 'number') {
        expect(value).toBeGreaterThanOrEqual(target.min)
        expect(value).toBeLessThanOrEqual(target.max)
      }
      const z = readImpedance(text, { language }).value
      if (z) expect(z.r >= 0 && Number.isFinite(z.r + z.x)).toBe(true)
    }
    fc.assert(fc.property(fc.constantFrom(...CIRCUIT_FIELDS), anyText, fc.constantFrom(...LANGUAGES), holds), SEEDED)
  })

  function valuesOf(target: Field): fc.Arbitrary<FieldValue> {
    if (target.type === 'km') return fc.integer({ min: -9_999_999_999, max: 9_999_999_999 }).map(kmPointAt)
    if (target.type === 'flag') return fc.boolean()
    if (target.type === 'choice') return fc.constantFrom(...target.choices)
    if (target.type !== 'number') return fc.constant('2026-02-01')
    if (target.whole) return fc.integer({ min: target.min, max: target.max })
    const thousandths = fc.integer({ min: target.min * 1000, max: Math.min(target.max, 3000) * 1000 })
    const numbers = thousandths.map((count) => count / 1000)
    return target.nullable ? fc.option(numbers) : numbers
  }

  it('reads back what was printed: in its language in the window, and in any language from a file', () => {
    const pairs = fc.constantFrom(...CIRCUIT_FIELDS).chain((target) => fc.tuple(fc.constant(target), valuesOf(target)))
    const holds = ([target, value]: [Field, FieldValue], language: 'it' | 'en') => {
      const say = translator(language)
      expect(readCell(target, printValue(say, target, value), { language })).toEqual({ value })
      expect(readCell(target, printCell(say, target, value))).toEqual({ value })
    }
    fc.assert(fc.property(pairs, fc.constantFrom(...LANGUAGES), holds), SEEDED)
  })
})

describe('pasted cells', () => {
  const lengths = (...texts: string[]) => {
    const cells = texts.map((text) => ({ field: field('lengthM'), text }))
    return readPasted(cells, english).map(outcome)
  }

  it('share one number convention', () => {
    expect(lengths('1.350', '35,5')).toEqual([1350, 35.5])
    expect(lengths('1,350', '35.5')).toEqual([1350, 35.5])
    expect(lengths('2.001', '900')).toEqual(['cell.twoReadingsAddZero', 900])
    expect(lengths('1.350', '35,5', '35.5')).toEqual(['cell.twoReadings', 35.5, 35.5])
  })

  it('split on tabs and line ends, and keep a stray quotation mark', () => {
    expect(splitPasted('a\t"b\nc"\r\n1\t\r\n')).toEqual([
      ['a', 'b\nc'],
      ['1', ''],
    ])
    expect(splitPasted('"a\tb\nc\td')).toEqual([
      ['"a', 'b'],
      ['c', 'd'],
    ])
  })
})

describe('an impedance', () => {
  it.each<[string, unknown]>([
    ['0,25 + j0,54', { r: 0.25, x: 0.54 }],
    ['0.25-0.54j Ω', { r: 0.25, x: -0.54 }],
    ['2000 − j500', { r: 2000, x: -500 }],
    ['(2 + j0,5) kΩ', { r: 2000, x: 500 }],
    ['2', { r: 2, x: 0 }],
    ['j2', { r: 0, x: 2 }],
    ['2∠90°', { r: 0, x: 2 }],
    ['2 Ω < -60', { r: 1, x: -1.732050808 }],
    ['2∠120', 'cell.negativeResistance'],
    ['2.000 + j500', 'cell.twoReadings'],
    ['2 + 3', 'cell.notAnImpedance'],
    ['2 V', 'cell.wrongUnit'],
  ])('%s gives %j', (text, expected) => {
    expect(outcome(readImpedance(text, italian))).toEqual(expected)
  })

  it('is printed back from its size and angle with the digits that a person would write', () => {
    // 0.6 cos 66° = 0.24404, 0.6 sin 66° = 0.54813.
    expect(translator('it').impedance(readImpedance('0,6‹66°', italian).value!)).toBe('0,244 + j0,5481')
    expect(translator('en').impedance({ r: 1234.56, x: -0.123456 })).toBe('1234.56 − j0.123456')
  })

  it.each(LANGUAGES)('reads back as printed in %s', (language) => {
    const z = { r: 1.224, x: -0.52 }
    expect(readImpedance(translator(language).impedance(z), { language }, 'Ω/km')).toEqual({ value: z })
  })
})

it('reads a list of taps', () => {
  const volts = { unit: 'V', min: 1, max: 100 }
  expect(readNumberList(volts, '6; 7,5, 9 10 V', italian)).toEqual({ value: [6, 7.5, 9, 10] })
  expect(outcome(readNumberList(volts, '6,7,8', italian))).toBe('cell.notANumber')
})
