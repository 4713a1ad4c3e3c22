import { blockFindings } from '../../calc/block'
import type { Project } from '../../calc/project/project'
import type { Check } from '../../calc/rules/check'
import { tally, verdictOf, type Verdict } from '../../calc/rules/verdict'
import { singleTrackFindings } from '../../calc/single-track'
import { verifyCircuit, verifyLine, withLineChecks } from '../../calc/verify'
import type { WorkOut } from '../../calc/working/step'

const PIECE_CHARACTERS = 1 << 16

/** ASCII is quicker to write than UTF-8, and survives any console's code page. */
function asciiJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value).replace(/[\u007f-\uffff]/g, escape)
}

/** The items of a JSON list, kept as bytes: a large result then burdens neither the heap nor its collector. */
class ListText {
  private readonly encoder = new TextEncoder()
  private readonly pieces: Uint8Array[] = []
  private text = ''
  private separator = ''

  add(item: string): void {
    this.text += this.separator + item
    this.separator = ','
    if (this.text.length < PIECE_CHARACTERS) return
    this.pieces.push(this.encoder.encode(this.text))
    this.text = ''
  }

  all(): (Uint8Array | string)[] {
    return [...this.pieces, this.text]
  }
}

function sameWords(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  return a === b || (a?.length === b?.length && (a?.every((word, index) => word === b?.[index]) ?? false))
}

/** Whether two checks of one rule differ only in subject, value, margin and notes. */
function alike(a: Check, b: Check): boolean {
  return (
    a.status === b.status &&
    a.limit === b.limit &&
    a.aspect === b.aspect &&
    a.operator === b.operator &&
    a.unit === b.unit &&
    a.subjectKind === b.subjectKind &&
    sameWords(a.provisionalBecause, b.provisionalBecause) &&
    sameWords(a.missing, b.missing)
  )
}

const RECENT_FORMS = 8

/** Most of a check's text is the same as in others of its rule, and is written once for them all. */
class CheckWriter {
  private readonly forms = new Map<string, { check: Check; text: string }[]>()

  write(check: Check, subject: string): string {
    const { value, margin, other, notes } = check
    let text = `${this.formOf(check)}${subject},"value":${typeof value === 'string' ? asciiJson(value) : value},"margin":${margin}`
    if (other !== undefined) text += `,"other":${asciiJson(other)}`
    if (notes) text += `,"notes":${asciiJson(notes)}`
    return `${text}}`
  }

  private formOf(check: Check): string {
    let known = this.forms.get(check.rule)
    if (!known) this.forms.set(check.rule, (known = []))
    for (const form of known) if (alike(form.check, check)) return form.text
    const { subject, value, margin, other, notes, state, ...common } = check
    const text = `${asciiJson(common).slice(0, -1)},"subject":`
    if (known.unshift({ check, text }) > RECENT_FORMS) known.pop()
    return text
  }
}

/**
 * Verifies a project straight into the text of `check --json`, in pieces. A check has its worst state and its working
 * only when `workOut` is given.
 */
export function resultJson(project: Project, workOut?: WorkOut): { verdict: Verdict; pieces: (Uint8Array | string)[] } {
  const lineChecks = verifyLine(project, workOut)
  const resultOf = withLineChecks(lineChecks)
  const counts = tally(lineChecks)
  const [circuits, checks, writer] = [new ListText(), new ListText(), new CheckWriter()]
  const add = (check: Check, subject: string): void =>
    checks.add(workOut ? asciiJson(check) : writer.write(check, subject))
  for (const circuit of project.circuits) {
    const verified = verifyCircuit(project, circuit, workOut)
    const id = asciiJson(circuit.id)
    tally(verified.checks, counts)
    circuits.add(asciiJson(resultOf(verified)))
    for (const check of verified.checks) add(check, id)
  }
  for (const check of lineChecks) add(check, asciiJson(check.subject))
  const verdict = verdictOf(counts)
  const head = asciiJson({
    verdict,
    counts,
    title: project.title,
    block: blockFindings(project),
    singleTrack: singleTrackFindings(project),
  }).slice(0, -1)
  return { verdict, pieces: [`${head},"circuits":[`, ...circuits.all(), '],"checks":[', ...checks.all(), ']}\n'] }
}
