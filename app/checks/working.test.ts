import { expect, test } from 'vitest'
import { explain } from '../../calc/explain'
import { workOut } from '../../calc/working/worksheet'
import { LANGUAGES } from '../messages/entry'
import { translator } from '../messages/translator'
import { stepLine, stepMeaning } from './working'

const raw = (files) => Object.values(files) as string[]
const PROJECTS = raw(
  import.meta.glob(['../../assets/examples/*.binario', '../../tests/fixtures/**/*.binario'], {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
)
const SOURCES = raw(
  import.meta.glob(['../../calc/**/*.ts', '!**/*.test.ts'], { query: '?raw', import: 'default', eager: true }),
)

const wordless = (steps) =>
  LANGUAGES.flatMap((language) =>
    steps
      .filter((step) => !/\p{L}{3}/u.test(stepMeaning(translator(language), step)))
      .map(({ symbol, finds }) => `${language}: ${finds ? `step.${finds.code}` : `symbol.${symbol}`}`),
  )

test('every step in the examples and fixtures says what it finds, in both languages', { timeout: 120_000 }, () => {
  const steps = PROJECTS.flatMap((text) => explain(JSON.parse(text)).checks.flatMap(({ working = [] }) => working))
  expect(steps.length).toBeGreaterThan(1000)
  expect([...new Set(wordless(steps))]).toEqual([])
})

test('so does every step that the engine names, whether or not a fixture reaches it', () => {
  const withoutFinds = /sheet\.(?:given|step)\('([^']+)',.*, '[^']*'\)$/gm
  const steps = SOURCES.flatMap((source) => [...source.matchAll(withoutFinds)].map(([, symbol]) => ({ symbol })))
  expect(steps.length).toBeGreaterThan(30)
  expect(wordless(steps)).toEqual([])
})

test('a step’s own words outrank its symbol’s', () => {
  const steps = workOut((sheet) => {
    sheet.given('l_1', 0.5, 'km')
    sheet.step('d', '2 * l_1', 'km', { code: 'overlayLength' })
  })
  expect(steps.map((step) => stepLine(translator('it'), step).replaceAll('\u00a0', ' '))).toEqual([
    'lunghezza del tratto 1, contando dalla ricezione: ℓ_1 = 0,5 km',
    'lunghezza del c.d.b. sovrapposto: d = 2 · ℓ_1 = 2 · 0,5 = 1 km',
  ])
})

test('a tiny figure has a power of ten', () => {
  const [step] = workOut((sheet) => sheet.given('C_1', { r: 0.0025, x: -0.000000028125 }, ''))
  expect(stepLine(translator('it'), step)).toContain('C_1 = 0,0025 − j2,8125E−8')
})
