import { adviseOn, hasRemedies } from '../../../calc/remedies/advise'
import type { Advice } from '../../../calc/remedies/remedy'
import { Standing, wantsRemedy } from '../../../calc/remedies/standing'
import type { Check } from '../../../calc/rules/check'
import type { Translator } from '../../messages/translator'
import { adviceWords } from '../../checks/remedies/words'
import { bold, muted, type Row } from '../blocks'
import type { ReportContext } from '../chapter'

/** Each remedy is verified with the whole line, so the longer the line, the fewer circuits can have one. */
function mostAdvised(circuitCount: number): number {
  return Math.max(3, Math.min(50, Math.floor(10_000 / circuitCount)))
}

/** Finds the remedies of the first circuits that ask for them. */
export class Adviser {
  private readonly found = new Map<string, Advice[]>()
  /** A thicker feeder serves all the cabinets of its run, and is offered at the first. */
  private readonly mendedRuns = new Set<string>()
  private standing: Standing | undefined
  readonly most: number
  /** Some circuit has gone without. */
  exhausted = false

  constructor(private readonly context: ReportContext) {
    this.most = mostAdvised(context.project.circuits.length)
  }

  /** The advice that begins with one of these checks of one subject. */
  adviceFor(checks: readonly [Check, ...Check[]]): Advice[] {
    const [{ subject, subjectKind, status }] = checks
    if (!checks.some((check) => wantsRemedy(check) && (subjectKind === 'circuit' || hasRemedies(check)))) return []
    const key = `${subjectKind} ${subject}`
    if (!this.found.has(key)) {
      this.exhausted ||= this.found.size >= this.most
      if (this.exhausted) return []
      this.found.set(key, adviseOn((this.standing ??= new Standing(this.context.project)), { subject, subjectKind }))
    }
    return (this.found.get(key) ?? []).filter((advice) => {
      const lead = advice.checks.find((check) => check.status === 'fail') ?? advice.checks[0]
      const run = advice.remedies[0]?.feederRun?.id
      if (lead?.subject !== subject || lead.status !== status) return false
      if (run === undefined) return true
      const isFirst = !this.mendedRuns.has(run)
      this.mendedRuns.add(run)
      return isFirst
    })
  }
}

/** With the `subject` that they stand under, the rows do not name it again, and so may serve for several. */
export function adviceRows(say: Translator, advice: Advice, subject = ''): Row[] {
  const stale = say.t('remedy.measurementsStale', { id: subject })
  const { remedies, obstacles, therefore } = adviceWords(say, advice)
  const rows = remedies.map(({ action, notes, outcome }, index): Row => {
    const label = say.t(index === 0 ? 'report.findings.remedy' : 'report.findings.orElse')
    const said = notes.map((note) => (note === stale ? say.t('report.findings.measureAgain') : note))
    return {
      cells: [[bold(`${label} `), action, muted(` ${[...said, outcome].join(' ')}`)]],
      provisional: (advice.remedies[index]?.doubts.length ?? 0) > 0,
    }
  })
  const provisional = advice.checks.some((check) => check.provisional)
  return obstacles.length === 0
    ? rows
    : [{ cells: [muted([...obstacles, therefore ?? ''].join(' ').trim())], provisional }, ...rows]
}
