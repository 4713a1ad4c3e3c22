import {
  CONDITIONS,
  DRY_S_PER_KM,
  MIN_AXLE_CURRENT_A,
  WET_S_PER_KM,
} from '../../../calc/rules/track-circuits/requirements'
import { usesBlock } from '../../../calc/project/block'
import { CIRCUIT_KINDS } from '../../../calc/project/circuit'
import { BLOCK_READINGS } from '../../../calc/rules/block'
import { SINGLE_TRACK_READINGS } from '../../../calc/rules/single-track'
import { hasFixedCurrent } from '../../../calc/single-track/findings'
import { allReadings, ruleWords, scopeWords, sourceWords, type RuleWords } from '../../checks/rules'
import type { Translator } from '../../messages/translator'
import { bold, bullets, heading, paragraph, smallPrint, table, type Block, type Column } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { capitalised } from '../checks-table'

const ASSUMPTIONS = ['chain', 'states', 'shunt', 'taps', 'limits', 'provisional'] as const

/** A figure is not parted from its unit at the end of a line. */
const withWholeFigures = (text: string): string =>
  text.replace(/(\d) (?=(?:%|Ω|k?m|m?A|V|Hz|S\/km)(?!\p{L}))/gu, '$1\u00a0')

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

/** Those that bear on this report, under what they are about. The list is whole: the rest follow in small print. */
function* readingBlocks({ say, project }: ReportContext, applied: readonly RuleWords[]): Iterable<Block> {
  const worded = (names: readonly string[]): string[] => names.map((name) => say.lookUp(`reading.${name}`) ?? name)
  const fixed = hasFixedCurrent(project)
  const subjects = [
    ...applied,
    { title: say.t('block.title'), readings: worded(usesBlock(project) ? BLOCK_READINGS : []) },
    // The electrical checks of a fixed-current circuit rest on this one, whichever other rules are applied.
    {
      title: say.t('report.method.fixedCurrent'),
      readings: worded(fixed ? ['limitsBorrowed', ...SINGLE_TRACK_READINGS] : []),
    },
  ]
  const titles = new Map<string, string[]>()
  for (const { title, readings } of subjects) {
    for (const reading of readings) titles.set(reading, [...(titles.get(reading) ?? []), title])
  }
  yield heading(say.t('report.method.readings'))
  if (titles.size > 0) yield paragraph(say.t('report.method.aboutReadings'))
  yield table(
    [{ share: 130 }, { share: 380 }],
    [...titles].map(([reading, own]) => [own.join('; '), withWholeFigures(reading)]),
  )
  const others = allReadings(say).filter((reading) => !titles.has(reading))
  if (others.length > 0) yield smallPrint([bold(`${say.t('report.method.otherReadings')} `), others.join(' • ')])
}

export const method: Chapter = {
  id: 'method',
  title: 'report.method.title',
  *blocks(context) {
    const { say, checks } = context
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
      rules.map(({ id, title, clause, text }) => [
        [title, '\n', { text: id, tone: 'muted' }],
        clause,
        withWholeFigures(text),
      ]),
    )
    yield heading(say.t('report.method.assumptions'))
    yield bullets(ASSUMPTIONS.map((name) => say.t(`report.assumption.${name}`)))
    yield conditionsTable(say)
    yield* readingBlocks(context, rules)
  },
}

export const scope: Chapter = {
  id: 'scope',
  title: 'report.scope.title',
  *blocks({ say, verification, partial }) {
    const applied = new Set(verification.checks.map(({ rule }) => rule))
    const idle = ruleWords(say).filter(({ id }) => !applied.has(id) && id !== 'input.valid')
    yield bullets([
      ...(partial ? [bold(say.t('report.scope.partial'))] : []),
      ...scopeWords(say),
      ...(idle.length > 0
        ? [say.t('report.scope.idle', { rules: idle.map(({ title }) => title).join('; ') }).replace(/\.\.$/, '.')]
        : []),
    ])
  },
}
