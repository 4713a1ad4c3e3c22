import { notChecked } from '../../calc/not-checked'
import type { Project } from '../../calc/project/project'
import type { Check, Doubt } from '../../calc/rules/check'
import { listedRequirements, type Requirement } from '../../calc/rules/track-circuits/requirements'
import { byUrgency, VERDICTS } from '../../calc/rules/verdict'
import { checksByCircuit, type CircuitResult, type Verification } from '../../calc/verify'
import { checkFigures, NOTHING } from '../checks/figures'
import { notCheckedWords, remarkWords, type Qualification } from '../checks/qualifications'
import { checkWords, markWord, subjectWords, tallyWords } from '../checks/words'
import { stepLine } from '../checks/working'
import { choiceLabel } from '../project/fields/label'
import type { Translator } from '../messages/translator'
import { columns } from './columns'
import { oneLine } from './terminal'

function checkLines(say: Translator, check: Check): string[] {
  const { status, title, value, requirement, why, notes, doubts, state } = checkWords(say, check)
  const figures = check.value === null ? '' : check.limit === null ? `: ${value}` : `: ${value} (${requirement})`
  const working = (check.working ?? []).map((step) => stepLine(say, step))
  const below = [why, ...notes, doubts, working.length > 0 && state, ...working].filter(Boolean)
  return [
    `${status.toUpperCase()}  ${subjectWords(say, check)}  ${title}${figures}  [${check.rule}, ${check.clause}]`,
    ...below.map((line) => `    ${line}`),
  ].map(oneLine)
}

function circuitRow(say: Translator, circuit: CircuitResult, checks: Check[], listed: Requirement[]): string[] {
  const plain = (value: number | null): string => (value === null ? NOTHING : say.number(value))
  const judged = ({ id }: Requirement): string => {
    const check = checks.find((each) => each.rule === id)
    return check ? checkFigures(say, check).bareValue : NOTHING
  }
  const warnings = circuit.warnings > 0 ? `, ${say.t('count.warn', { count: circuit.warnings })}` : ''
  return [
    circuit.id,
    choiceLabel(say, circuit.kind),
    plain(circuit.lengthM),
    circuit.bond ?? NOTHING,
    plain(circuit.feedTapV),
    plain(circuit.receiverRatio),
    ...listed.map(judged),
    circuit.provisional ? '*' : '',
    markWord(say, circuit.verdict) + warnings,
  ]
}

function tableLines(say: Translator, { circuits, checks }: Verification): string[] {
  if (circuits.length === 0) return []
  const filed = checksByCircuit(checks)
  const worstFirst = [...circuits].sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict))
  const listed = listedRequirements(circuits, 'summary')
  const figures = ['length', 'bond', 'tap', 'ratio', ...listed.map(({ quantity }) => quantity)].map(
    (column) => say.lookUp(`cli.column.${column}`) ?? column,
  )
  const heading = [say.t('field.id'), say.t('field.kind'), ...figures, '', say.t('field.verdict')]
  const rows = worstFirst.map((circuit) => circuitRow(say, circuit, filed.get(circuit.id) ?? [], listed))
  return columns([heading, ...rows], [2, 4, 5, ...listed.map((_, at) => 6 + at)])
}

function doubtLines(say: Translator, checks: Check[]): string[] {
  const subjects = new Map<Doubt, Set<string>>()
  for (const { provisionalBecause = [], subject } of checks) {
    for (const doubt of provisionalBecause) subjects.set(doubt, (subjects.get(doubt) ?? new Set()).add(subject))
  }
  const reasons = [...subjects].map(
    ([doubt, ids]) => `  ${say.t('cli.circuitCount', { count: ids.size })}: ${say.t(`doubt.${doubt}`)}`,
  )
  return reasons.length > 0 ? [say.t('cli.provisionalRows'), ...reasons] : []
}

function qualificationLines(heading: string, list: Qualification[]): string[] {
  const lines = list.map(({ title, subjects, text, rule }) => oneLine(`  ${title} (${subjects}). ${text}  [${rule}]`))
  return lines.length > 0 ? [`${heading}:`, ...lines] : []
}

export function verdictLine(say: Translator, { verdict }: Pick<Verification, 'verdict'>): string {
  return say.t('cli.verdict', { verdict: markWord(say, verdict).toUpperCase(), meaning: say.t(`verdict.${verdict}`) })
}

/** What needs attention first, then every circuit, and the verdict last, where a terminal leaves it in view. */
export function verificationLines(say: Translator, project: Project, verification: Verification): string[] {
  const { checks, counts } = verification
  const noteworthy = checks.filter(({ status, working }) => status !== 'pass' || working).sort(byUrgency)
  const paragraphs = [
    project.title ? [oneLine(project.title)] : [],
    noteworthy.flatMap((check) => checkLines(say, check)),
    tableLines(say, verification),
    qualificationLines(
      say.t('remarks.title'),
      remarkWords(
        say,
        checks.filter(({ working }) => !working),
      ),
    ),
    doubtLines(say, checks),
    qualificationLines(say.t('notChecked.title'), notCheckedWords(say, notChecked(project))),
    [tallyWords(say, counts), verdictLine(say, verification)],
  ]
  return paragraphs.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1)
}
