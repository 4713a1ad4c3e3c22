import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { explain } from '../../calc/explain'
import { INTERPRETATIONS, RULES } from '../../calc/rules'
import { holds } from '../../calc/rules/check'
import { checksOf, projectOf, soundCircuit } from '../../tests/cases/checks'
import { seeded } from '../../tests/cases/random-circuits'
import { CATALOGUE } from '../messages/catalogue'
import { translator } from '../messages/translator'
import { checkFigures, printMargin } from './figures'
import { checkWords } from './words'
import { plainText, stepWords } from './working'

const [it, en] = [translator('it'), translator('en')]
const plain = (text) => text.replaceAll('\u00a0', ' ')

describe('a printed value has the digits that its verdict needs', () => {
  test.each([
    [2000.001, '<=', 2000, '2000,001', '2000'],
    [0.24999996, '>=', 0.25, '0,24999996', '0,25'],
    [0.376508, '>=', 0.25, '0,377', '0,25'],
    [2.6996, '>=', 2.7, '2,6996', '2,7'],
  ])('%s %s %s', (value, operator, limit, printedValue, printedLimit) => {
    const figures = checkFigures(it, { value, operator, limit, unit: '', margin: null })
    expect([figures.value, figures.limit]).toEqual([printedValue, printedLimit])
  })

  test('however close it is to its limit', () => {
    const limits = fc.constantFrom(0.25, 2.7, 24, 26.9413, 2000)
    const gaps = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -15, max: -1 }))
    fc.assert(
      fc.property(limits, gaps, fc.constantFrom('<=', '>=', '>'), (limit, [digit, power], operator) => {
        const value = limit * (1 + digit * 10 ** power)
        const printed = checkFigures(en, { value, operator, limit, unit: '', margin: null })
        expect(holds(Number(printed.value), operator, Number(printed.limit))).toBe(holds(value, operator, limit))
      }),
      seeded(1000),
    )
  })
})

test('a doubtful pass never reads as a plain one, and a doubtful failure says so', () => {
  const words = (circuit) => checkWords(it, checksOf('shunt.limit', { feedCableM: undefined, ...circuit })[0])
  expect(words({})).toMatchObject({ status: 'Provvisorio', doubts: expect.stringContaining('cavo di alimentazione') })
  expect(words({ feedTapV: 24, receiverRatio: 12 }).status).toBe('Non conforme (provvisorio)')
})

test('a failure says why, and an incomplete check what is missing', () => {
  const why = (rule, circuit) => plain(checkWords(en, checksOf(rule, circuit)[0]).why)
  expect(why('length.max', { lengthM: 2000.5 })).toBe('The circuit is 2000.5 m long, over the maximum of 2000 m.')
  expect(why('length.min', { kind: 'station', lengthM: 200 })).toBe('Missing: Speed.')
  expect(why('input.valid', { unread: { lengthM: '{x}|@' } })).toBe('Length: “{x}|@” is not a valid value.')
})

test('working is printed in the language’s number format', () => {
  const { checks } = explain(projectOf([soundCircuit({ speedKmh: 150 })]))
  const step = stepWords(it, checks.find(({ rule }) => rule === 'length.min').working.at(-1))
  expect([plainText(step.formula), step.numbers, plain(step.value)]).toEqual([
    'max(ℓ_0; 0,45 · v)',
    'max(36; 0,45 · 150)',
    '67,5 m',
  ])
})

test('every rule and interpretation has its words', () => {
  const keys = [
    ...RULES.flatMap(({ id }) => [`rule.${id}.title`, `rule.${id}.text`]),
    ...INTERPRETATIONS.map((name) => `interpretation.${name}`),
  ]
  expect(keys.filter((key) => !(key in CATALOGUE))).toEqual([])
})

test.each([
  [-39.789, '< −100 %'],
  [-1, '−100,0 %'],
  [36.5, '> +1000 %'],
])('a margin of %s is printed as %s', (margin, printed) => expect(plain(printMargin(it, margin))).toBe(printed))

test('an abbreviation that ends a sentence has one full stop', () => {
  expect(it.t('check.missing', { fields: 'C.d.b.', count: 1 })).toBe('Manca: C.d.b.')
})
