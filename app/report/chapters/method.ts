import { CONDITIONS, DRY_S_PER_KM, MIN_AXLE_CURRENT_A, WET_S_PER_KM } from '../../../calc/circuit/conditions'
import { CIRCUIT_KINDS } from '../../../calc/project/circuit'
import { allReadings, ruleWords, scopeWords, sourceWords } from '../../checks/rules'
import type { Translator } from '../../messages/translator'
import { bold, bullets, heading, paragraph, table, type Block, type Column } from '../blocks'
import type { Chapter } from '../chapter'
import { capitalised } from '../checks-table'

const ASSUMPTIONS = ['chain', 'states', 'shunt', 'taps', 'limits', 'provisional'] as const

function conditionsTable(say: Translator): Block {
  const kinds = CIRCUIT_KINDS.map((kind) => CONDITIONS[kind])
  const dry = say.quantity(DRY_S_PER_KM, 'S/km')
  const wet = say.quantity(WET_S_PER_KM, 'S/km')
  return table(
    [
      { heading: say.t('report.method.condition'), share: 4 },
      ...CIRCUIT_KINDS.map((kind): Column => ({ heading: capitalised(say.t(`choice.${kind}`)), align: 'right' })),
    ],
    [
      [say.t('report.method.highSupply', { dry }), ...kinds.map(({ highSupplyV }) => say.quantity(highSupplyV, 'V'))],
      [say.t('report.method.minShunt'), ...kinds.map(({ minShuntOhm }) => say.quantity(minShuntOhm, 'Ω'))],
      [say.t('report.method.lowSupply', { wet }), ...kinds.map(({ lowSupplyV }) => say.quantity(lowSupplyV, 'V'))],
      [say.t('report.method.minAxle'), ...kinds.map(() => say.quantity(MIN_AXLE_CURRENT_A, 'A'))],
    ],
  )
}

export const method: Chapter = {
  id: 'method',
  title: 'report.method.title',
  *blocks({ say, checks }) {
    yield heading(say.t('report.method.sources'))
    yield table(
      [
        { heading: say.t('report.column.citedAs'), share: 1 },
        { heading: say.t('report.column.document'), share: 5 },
      ],
      sourceWords(say).map(({ citedAs, text }) => [citedAs, text]),
    )
    const applied = new Set(checks.map(({ rule }) => rule))
    const rules = ruleWords(say).filter(({ id }) => applied.has(id))
    if (rules.length > 0) yield heading(say.t('report.method.rules'))
    yield table(
      [
        { heading: say.t('report.column.check'), share: 130 },
        { heading: say.t('report.column.clause'), share: 102 },
        { heading: say.t('report.column.requirement'), share: 278 },
      ],
      rules.map(({ id, title, clause, text }) => [[title, '\n', { text: id, tone: 'muted' }], clause, text]),
    )
    yield heading(say.t('report.method.assumptions'))
    yield bullets(ASSUMPTIONS.map((name) => say.t(`report.assumption.${name}`)))
    yield conditionsTable(say)
    yield heading(say.t('report.method.readings'))
    yield paragraph(say.t('report.method.aboutReadings'))
    yield bullets(allReadings(say))
  },
}

export const scope: Chapter = {
  id: 'scope',
  title: 'report.scope.title',
  *blocks({ say, checks, partial }) {
    const applied = new Set(checks.map(({ rule }) => rule))
    const idle = ruleWords(say).filter(({ id }) => !applied.has(id) && id !== 'input.valid')
    yield bullets([
      ...(partial ? [bold(say.t('report.scope.partial'))] : []),
      ...scopeWords(say),
      ...(idle.length > 0 ? [say.t('report.scope.idle', { rules: idle.map(({ title }) => title).join('; ') })] : []),
    ])
  },
}
