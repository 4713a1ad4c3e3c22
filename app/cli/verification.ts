import { notChecked } from '../../calc/not-checked'
import type { Project } from '../../calc/project/project'
import { isAtDesignStage } from '../../calc/project/visits-made'
import type { Check, Doubt } from '../../calc/rules/check'
import { listedRequirements, type Requirement } from '../../calc/rules/track-circuits/requirements'
import { byUrgency, VERDICTS } from '../../calc/rules/verdict'
import { narrowingOf, tapless } from '../../calc/studies/narrowing'
import { checksByCircuit, type CircuitResult, type Verification } from '../../calc/verify'
import { groupedBy, subjectsWords } from '../checks/alike'
import { checkFigures, NOTHING } from '../checks/figures'
import { notCheckedWords, remarkWords, type Qualification } from '../checks/qualifications'
import { narrowingWords } from '../checks/variation'
import { checkWords, hasFigures, markWord, subjectWords, tallyWords } from '../checks/words'
import { stepLine } from '../checks/working'
import { choiceLabel } from '../project/fields/label'
import type { Translator } from '../messages/translator'
import { columns } from './columns'
import { oneLine } from './terminal'

/** What is said of a check, apart from its subject. */
function saidOf(say: Translator, check: Check): { status: string; what: string; below: string[] } {
  const { status, title, value, requirement, why, notes, doubts, state } = checkWords(say, check)
  // A question gives its own figures.
  const untold =
    check.value === null || !hasFigures(check) || check.questions?.some(({ field }) => field === check.aspect)
  const figures = untold ? '' : check.limit === null ? `: ${value}` : `: ${value} (${requirement})`
  const working = (check.working ?? []).map((step) => stepLine(say, step))
  // Doubts are listed once, under the table. A check with its working stands by itself.
  const below = [why, ...notes, ...(working.length > 0 ? [doubts, state, ...working] : [])]
  return {
    status,
    what: `${title}${figures}  [${check.rule}, ${check.clause}]`,
    below: below.flatMap((line) => line || []),
  }
}

/** Checks that say the same take one entry. With its working, each has its own. */
function checkLines(say: Translator, checks: readonly Check[]): string[] {
  const entries = checks.map((check) => ({ check, ...saidOf(say, check) }))
  return groupedBy(entries, ({ check, ...said }) => [said, check.working && check.subject]).flatMap((same) => {
    const [{ status, what, below }] = same
    const subjects = subjectsWords(
      say,
      same.map(({ check }) => check),
    )
    return [`${status.toUpperCase()}  ${subjects}  ${what}`, ...below.map((line) => `    ${line}`)].map(oneLine)
  })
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
  const doubted = new Map<Doubt, { circuits: Set<string>; others: Set<string> }>()
  for (const check of checks) {
    for (const doubt of check.provisionalBecause ?? []) {
      const known = doubted.get(doubt) ?? { circuits: new Set(), others: new Set() }
      if (check.subjectKind === 'circuit') known.circuits.add(check.subject)
      else known.others.add(subjectWords(say, check))
      doubted.set(doubt, known)
    }
  }
  const reasons = [...doubted].map(([doubt, { circuits, others }]) => {
    const counted = circuits.size > 0 ? [say.t('cli.circuitCount', { count: circuits.size })] : []
    return oneLine(`  ${[...counted, ...others].join(', ')}: ${say.t(`doubt.${doubt}`)}`)
  })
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
export function verificationLines(
  say: Translator,
  project: Project,
  verification: Verification,
  allNotes = false,
): string[] {
  const { checks, counts } = verification
  const noteworthy = checks.filter(({ status, working }) => status !== 'pass' || working).sort(byUrgency)
  const paragraphs = [
    project.title ? [oneLine(project.title)] : [],
    checkLines(say, noteworthy),
    tableLines(say, verification),
    qualificationLines(
      say.t('remarks.title'),
      remarkWords(
        say,
        checks.filter(({ working }) => !working),
        allNotes,
      ),
    ),
    narrowingOf(project, tapless(project, verification)).map((each) => oneLine(narrowingWords(say, each))),
    doubtLines(say, checks),
    qualificationLines(say.t('notChecked.title'), notCheckedWords(say, notChecked(project))),
    project.circuits.length > 0 && isAtDesignStage(project) ? [say.t('visits.designStage')] : [],
    [tallyWords(say, counts), verdictLine(say, verification)],
  ]
  return paragraphs.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1)
}
