import {
  CONDITIONS,
  DRY_S_PER_KM,
  MIN_AXLE_CURRENT_A,
  WET_S_PER_KM,
} from '../../../calc/rules/track-circuits/requirements'
import { usesBlock } from '../../../calc/project/block'
import { CIRCUIT_KINDS } from '../../../calc/project/circuit'
import { isAtDesignStage } from '../../../calc/project/visits-made'
import { BLOCK_INTERPRETATIONS } from '../../../calc/rules/block'
import { SINGLE_TRACK_INTERPRETATIONS } from '../../../calc/rules/single-track'
import type { RuleHeading } from '../../../calc/rules/rule'
import { railBroken } from '../../../calc/rules/track-circuits/broken-rail'
import { jointRunOver } from '../../../calc/rules/track-circuits/failed-joint'
import { hasCrossings, hasFixedCurrent, hasSingleLineWorking } from '../../../calc/single-track/findings'
import { groupedBy } from '../../checks/alike'
import { interpretationWords, ruleWords, sourceWords, type RuleWords } from '../../checks/rules'
import type { Translator } from '../../messages/translator'
import { bullets, heading, introduction, table, type Block, type Column } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { capitalised } from '../checks-table'

/** Those of a study are printed only where it was made. */
export function assumptionWords({ say, project, circuits, checks }: ReportContext): string[] {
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
    measured: !isAtDesignStage(project),
    provisional: checks.some(({ provisional }) => provisional),
  }
  return (Object.keys(bears) as (keyof typeof bears)[])
    .filter((name) => bears[name])
    .map((name) => say.t(`report.assumption.${name}`))
}

/** A figure is not parted from its unit at the end of a line. */
export const withWholeFigures = (text: string): string =>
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

export function appliedRules({ say, checks }: ReportContext): RuleWords[] {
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

function interpretationBlocks(context: ReportContext): Block[] {
  const { say } = context
  const rows = groupedBy(interpretationsOf(context), ([, titles]) => titles).map((same) => [
    same[0][1].join('; '),
    withWholeFigures(same.map(([interpretation]) => interpretation).join(' ')),
  ])
  if (rows.length === 0) return []
  const about = introduction(say.t('report.method.aboutReadings'))
  return [heading(say.t('report.method.readings')), about, table([{ share: 110 }, { share: 400 }], rows)]
}

/** The documents on which this report's checks and chapters rest. */
export function citedSources({ say, project, checks, verification }: ReportContext): ReturnType<typeof sourceWords> {
  const clauses = new Set([...checks, ...verification.notChecked].map(({ clause }) => clause))
  if (hasSingleLineWorking(project)) clauses.add('Circ. 43/1964')
  if (hasFixedCurrent(project)) clauses.add('SBA2 1972')
  if (hasCrossings(project)) clauses.add('Circ. 351/1984')
  return sourceWords(say).filter(({ citedAs }) => [...clauses].some((clause) => clause.includes(citedAs)))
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
      citedSources(context).map(({ citedAs, text }) => [citedAs, text]),
    )
    yield heading(say.t('report.method.assumptions'))
    yield bullets(assumptionWords(context))
    yield conditionsTable(say)
    yield* interpretationBlocks(context)
  },
}
