import { expect, it } from 'vitest'
import { explain } from '../../../calc/explain'
import type { Signal } from '../../../calc/project/block'
import { ILLUSTRATIVE_EQUIPMENT } from '../../../calc/project/equipment'
import type { Project } from '../../../calc/project/project'
import { BLOCK_CIRCUIT_RULES, BLOCK_LINE_RULES } from '../../../calc/rules/block'
import { checkWords } from '../words'
import { LANGUAGES } from '../../messages/entry'
import { translator } from '../../messages/translator'

const signal = (id: string, at: string, overlap?: Signal['overlap']): Signal => ({
  id,
  track: 'pari',
  direction: 'rising',
  at,
  overlap,
})
const overlay = { track: 'pari', carrierHz: 1300, codeHz: 5, shuntOhm: 0.1, immunityMa: 10, endToleranceM: 40 }
const measured = { codeOnMs: 100, codeOffMs: 700, supplyV: 170, frequencyHz: 40, distortionPercent: 20 }

/** Breaks every block rule in every way that has words of its own. */
const FAULTY: Project = {
  format: 1,
  equipment: {
    illustrative: {
      ...ILLUSTRATIVE_EQUIPMENT,
      jointDetector: { runOverOhm: 1, tripOhm: 2.5 },
      immunity: { outOfBandA: 1, inBandA: 1, restrictiveAtA: 2 },
    },
  },
  circuits: [
    { id: 'A', kind: 'line', track: 'pari', from: '1+000', to: '2+000', lengthM: 900, measured },
    { id: 'B', kind: 'line', track: 'pari', lengthM: 900 },
    { id: 'C', kind: 'line', track: 'dispari', from: '1+000', to: '2+000' },
  ],
  signals: [
    ...['A', 'B', 'C', 'Z', 'AF2'].map((circuit) => signal(`S${circuit}`, '1+950', { releaseAt: '2+000', circuit })),
    signal('hole', '0+975'),
    signal('near', '2+900', { releaseAt: '3+000', circuit: 'AF1' }),
    { id: 'bare', overlap: {} },
  ],
  overlays: [
    { ...overlay, id: 'AF1', from: '1+000', to: '3+000' },
    { ...overlay, id: 'AF2', from: '3+000', to: '3+500', codeHz: 6, modulationHz: 9 },
    { ...overlay, id: 'AF3', from: '4+000', to: '4+000' },
  ],
  feeder: { voltageV: 900, centreEarthed: false },
}

it.each(LANGUAGES)('every finding of the block has its words in %s', (language) => {
  const say = translator(language)
  const ids = [...BLOCK_CIRCUIT_RULES, ...BLOCK_LINE_RULES].map(({ id }) => id)
  const checks = explain(FAULTY).checks.filter(({ rule }) => ids.includes(rule))
  expect(new Set(checks.filter(({ status }) => status !== 'pass').map(({ rule }) => rule))).toEqual(new Set(ids))
  for (const check of checks) {
    const { rule, aspect, status, notes = [], missing = [], working = [] } = check
    const keys = [
      `rule.${rule}.title`,
      ...(aspect ? [`aspect.${rule}.${aspect}`] : []),
      ...notes.map(({ code }) => `note.${code}`),
      ...missing.map((path) => `field.${path}`),
      ...working.map(({ symbol }) => `symbol.${symbol}`),
    ]
    expect(keys.filter((key) => say.lookUp(key) === undefined)).toEqual([])
    if (status !== 'pass') expect(checkWords(say, check).why, `${rule} ${aspect}`).toMatch(/\w.*\.$/)
  }
})
