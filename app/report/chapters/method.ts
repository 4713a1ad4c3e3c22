import {
  CONDITIONS,
  DRY_S_PER_KM,
  MIN_AXLE_CURRENT_A,
  WET_S_PER_KM,
} from '../../../calc/rules/track-circuits/requirements'
import { usesBlock } from '../../../calc/project/block'
import { CIRCUIT_KINDS } from '../../../calc/project/circuit'
import { BLOCK_INTERPRETATIONS } from '../../../calc/rules/block'
import { SINGLE_TRACK_INTERPRETATIONS } from '../../../calc/rules/single-track'
import type { RuleHeading } from '../../../calc/rules/rule'
import { railBroken } from '../../../calc/rules/track-circuits/broken-rail'
import { jointRunOver } from '../../../calc/rules/track-circuits/failed-joint'
import { hasFixedCurrent } from '../../../calc/single-track/findings'
import { allInterpretations, interpretationWords, ruleWords, sourceWords, type RuleWords } from '../../checks/rules'
import type { Translator } from '../../messages/translator'
import { bold, bullets, heading, paragraph, smallPrint, table, type Block, type Column } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { capitalised } from '../checks-table'

/** Those of a study are printed only where it was made. */
export function assumptionWords({ say, circuits, checks }: ReportContext): string[] {
  const ran = ({ id }: RuleHeading): boolean => checks.some(({ rule }) => rule === id)
  const bears = {
    chain: true,
    states: true,
    shunt: true,
    branches: circuits.some(({ circuit }) => circuit.branches?.length),
    brokenRail: ran(railBroken),
    failedJoint: ran(jointRunOver),
    taps: true,
    limits: true,
    questions: checks.some(({ questions }) => questions),
    measured: circuits.some(({ circuit }) => circuit.measured),
    provisional: true,
  }
  return (Object.keys(bears) as (keyof typeof bears)[])
    .filter((name) => bears[name])
    .map((name) => say.t(`report.assumption.${name}`))
}

/** A figure is not parted from its unit at the end of a line. */
const withWholeFigures = (text: string): string =>
  text.replace(/(\d) (?=(?:%|Ω|k?m|m?A|V|Hz|S\/km)(?!\p{L}))/gu, '$1\u00a0')

export function conditionsTable(say: Translator): Block {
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

function appliedRules({ say, checks }: ReportContext): RuleWords[] {
  const applied = new Set(checks.map(({ rule }) => rule))
  return ruleWords(say).filter(({ id }) => applied.has(id))
}

/** Those that bear on this report, each with the titles of what it is about. */
export function interpretationsOf(context: ReportContext): Map<string, string[]> {
  const { say, project } = context
  const worded = (names: readonly string[]): string[] => names.map((name) => interpretationWords(say, name))
  const fixed = hasFixedCurrent(project)
  const subjects = [
    ...appliedRules(context),
    { title: say.t('block.title'), readings: worded(usesBlock(project) ? BLOCK_INTERPRETATIONS : []) },
    // The electrical checks of a fixed-current circuit rest on this one, whichever other rules are applied.
    {
      title: say.t('report.method.fixedCurrent'),
      readings: worded(fixed ? ['limitsBorrowed', ...SINGLE_TRACK_INTERPRETATIONS] : []),
    },
  ]
  const titles = new Map<string, string[]>()
  for (const { title, readings } of subjects) {
    for (const interpretation of readings) titles.set(interpretation, [...(titles.get(interpretation) ?? []), title])
  }
  return titles
}

/** The list is whole: those that do not bear on this report follow in small print. */
function* interpretationBlocks(context: ReportContext): Iterable<Block> {
  const { say } = context
  const titles = interpretationsOf(context)
  yield heading(say.t('report.method.readings'))
  if (titles.size > 0) yield paragraph(say.t('report.method.aboutReadings'))
  yield table(
    [{ share: 130 }, { share: 380 }],
    [...titles].map(([interpretation, own]) => [own.join('; '), withWholeFigures(interpretation)]),
  )
  const others = allInterpretations(say).filter((interpretation) => !titles.has(interpretation))
  if (others.length > 0) yield smallPrint([bold(`${say.t('report.method.otherReadings')} `), others.join(' • ')])
}

export const method: Chapter = {
  id: 'method',
  title: 'report.method.title',
  *blocks(context) {
    const { say } = context
    yield heading(say.t('report.method.sources'))
    yield table(
      [
        { heading: say.t('report.column.citedAs'), share: 1 },
        { heading: say.t('report.column.document'), share: 5 },
      ],
      sourceWords(say).map(({ citedAs, text }) => [citedAs, text]),
    )
    const rules = appliedRules(context)
    if (rules.length > 0) yield heading(say.t('report.method.rules'))
    yield table(
      [
        { heading: say.t('report.column.check'), share: 130 },
        { heading: say.t('report.column.clause'), share: 102 },
        { heading: say.t('report.column.requirement'), share: 278 },
      ],
      rules.map(({ id, title, clause, text }) => [
        // A rule's id, which the JSON uses, is made of English words.
        say.language === 'en' ? [title, '\n', { text: id, tone: 'muted' }] : title,
        clause,
        withWholeFigures(text),
      ]),
    )
    yield heading(say.t('report.method.assumptions'))
    yield bullets(assumptionWords(context))
    yield conditionsTable(say)
    yield* interpretationBlocks(context)
  },
}
