import { QUANTITIES } from '../../../calc/circuit/worst-case/quantities'
import type { Project } from '../../../calc/project/project'
import type { Check, Doubt } from '../../../calc/rules/check'
import { listedRequirements } from '../../../calc/rules/track-circuits/requirements'
import type { CircuitResult, Verification } from '../../../calc/verify'
import { OPERATOR_SIGNS, tellingDecimals } from '../../checks/figures'
import { checkWords, doubtWords, markWord, statusWords, tallyWords } from '../../checks/words'
import { choiceLabel, fieldLabel } from '../../project/fields/label'
import type { Translator } from '../../messages/translator'
import { VERSION } from '../../version'
import { passingRemarks, projectRemarks, remarksColumn } from './remarks'
import type { Entry, ExportColumn } from './sheet'

/** Past this, passes are left out of the list of checks, which would outgrow what a spreadsheet can open. */
const MOST_CHECKS = 200_000

type FigurePath = {
  [K in keyof CircuitResult]-?: CircuitResult[K] extends number | null | undefined ? K : never
}[keyof CircuitResult]

function doubtsById({ checks }: Verification): Map<string, Set<Doubt>> {
  const doubts = new Map<string, Set<Doubt>>()
  for (const { subject, subjectKind, provisionalBecause = [] } of checks) {
    if (subjectKind !== 'circuit') continue
    for (const doubt of provisionalBecause) doubts.set(subject, (doubts.get(subject) ?? new Set<Doubt>()).add(doubt))
  }
  return doubts
}

export function resultColumns(verification: Verification, say: Translator): ExportColumn[] {
  const doubts = doubtsById(verification)
  const column = (title: string, entry: (result: CircuitResult) => Entry): ExportColumn => ({
    title,
    entries: verification.circuits.map(entry),
  })
  const figure = (path: FigurePath, unit: string, decimals?: number): ExportColumn =>
    column(unit === '' ? fieldLabel(say, path) : `${fieldLabel(say, path)} (${unit})`, (result) => {
      const value = result[path]
      return value == null ? undefined : { value, decimals }
    })
  // A project with no branches or cross bonds has no use for their results.
  const ifAny = (optional: ExportColumn): ExportColumn[] => (optional.entries.some(Boolean) ? [optional] : [])
  const branch = (path: 'limitShuntOn' | 'brokenRailOn'): ExportColumn[] =>
    ifAny(column(fieldLabel(say, path), (result) => result[path] ?? undefined))
  return [
    column(say.t('field.verdict'), ({ verdict, provisional }) =>
      verdict === 'provisional' ? markWord(say, verdict) : statusWords(say, { status: verdict, provisional }),
    ),
    column(say.t('export.warnings'), ({ warnings }) => ({ value: warnings })),
    figure('lengthM', 'm'),
    figure('substationDistanceM', 'm'),
    column(say.t('field.requiredBond'), ({ requiredBond }) => requiredBond ?? undefined),
    figure('feedTapV', 'V'),
    figure('receiverRatio', ''),
    ...ifAny(
      column(say.t('field.branchRatios'), ({ branchRatios }) =>
        branchRatios?.map((ratio) => say.number(ratio)).join('; '),
      ),
    ),
    ...listedRequirements(verification.circuits, 'full').flatMap(({ quantity }) => [
      figure(quantity, QUANTITIES[quantity].unit, QUANTITIES[quantity].decimals),
      ...(quantity === 'limitShuntOhm' ? [figure('limitShuntAtM', 'm', 0), ...branch('limitShuntOn')] : []),
    ]),
    ...ifAny(figure('brokenRailV', 'V', 2)),
    ...ifAny(figure('brokenRailAtM', 'm', 0)),
    ...branch('brokenRailOn'),
    column(`${say.t('field.margin')} (%)`, ({ margin }) =>
      margin === null ? undefined : { value: margin * 100, decimals: 1 },
    ),
    ...(verification.circuits.some(({ fieldState }) => fieldState)
      ? [column(say.t('field.fieldState'), ({ fieldState = 'notMeasured' }) => say.t(`fieldState.${fieldState}`))]
      : []),
    column(say.t('export.doubts'), ({ id }) =>
      doubts.has(id) ? doubtWords(say, [...(doubts.get(id) ?? [])]) : undefined,
    ),
    remarksColumn(verification, say),
  ]
}

function listedChecks({ checks }: Verification): Check[] {
  return checks.length > MOST_CHECKS ? checks.filter(({ status }) => status !== 'pass').slice(0, MOST_CHECKS) : checks
}

export function checkColumns(verification: Verification, say: Translator): ExportColumn[] {
  const rows = listedChecks(verification).map((check): Entry[] => {
    const { subjectKind, subject, rule, value, operator, limit, unit, margin, clause } = check
    const { title, status, why, notes, doubts } = checkWords(say, check)
    const decimals =
      typeof value === 'number' && typeof limit === 'number' ? tellingDecimals(value, operator, limit) : []
    const [shownValue, shownLimit] = [value, limit].map((figure, index): Entry => {
      if (figure === null) return undefined
      return typeof figure === 'number' ? { value: figure, decimals: decimals[index] } : choiceLabel(say, figure)
    })
    return [
      say.t(`subject.${subjectKind}`),
      subject,
      title,
      status,
      shownValue,
      limit === null ? undefined : OPERATOR_SIGNS[operator],
      shownLimit,
      unit,
      margin === null ? undefined : { value: margin * 100, decimals: 1 },
      clause,
      rule,
      [why, ...notes, doubts].filter(Boolean).join(' '),
    ]
  })
  const titles = [
    say.t('export.subject'),
    say.t('field.name'),
    say.t('export.check'),
    say.t('field.verdict'),
    say.t('export.value'),
    say.t('export.operator'),
    say.t('export.limit'),
    say.t('export.unit'),
    `${say.t('field.margin')} (%)`,
    say.t('export.clause'),
    say.t('export.rule'),
    say.t('export.remarks'),
  ]
  return titles.map((title, index) => ({ title, entries: rows.map((row) => row[index]) }))
}

/** Labels beside their values, under the overall verdict. */
export function summaryColumns(project: Project, verification: Verification, say: Translator): ExportColumn[] {
  const { title, catenaryMm2 } = project
  const { verdict, counts, checks } = verification
  const rows: [string, Entry][] = [
    ['', say.t(`verdict.${verdict}`)],
    [say.t('export.sheet.checks'), tallyWords(say, counts)],
    ['', checks.length > MOST_CHECKS ? say.t('export.checksCut', { limit: MOST_CHECKS }) : undefined],
    [say.t('field.title'), title],
    [say.t('field.catenaryMm2'), catenaryMm2 === undefined ? undefined : say.quantity(catenaryMm2, 'mm²')],
    ...projectRemarks(project, say),
    ...passingRemarks(verification, say),
    ['Binario', VERSION],
    [say.t('export.remarks'), say.t('export.notLive')],
  ]
  const shown = rows.filter(([, entry]) => entry !== undefined)
  return [
    { title: say.t('field.verdict'), entries: shown.map(([label]) => label) },
    { title: markWord(say, verdict), entries: shown.map(([, entry]) => entry) },
  ]
}
